"""The `lineparams` command."""

import gc
import os
import sys
import traceback
import warnings
from collections.abc import Callable
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from lineparams.cli import (
    busbar,
    calc,
    check,
    console,
    exchange,
    fields,
    library,
    preview,
    protection,
    rate,
    report,
    starting,
    sweep,
    transpose,
)
from lineparams.cli.command import Command
from lineparams.errors import InputError
from lineparams.version import VERSION

_JOBS: dict[str, dict[str, Callable[..., None] | typer.Typer]] = {
    "Describe a line": {
        "init": starting.init,
        "import": exchange.import_,
        "library": library.app,
        "schema": starting.schema,
        "preview": preview.preview,
    },
    "Parameters and unbalance": {
        "calc": calc.calc,
        "check": check.check,
        "transpose": transpose.transpose,
        "sweep": sweep.sweep,
    },
    "Protection and safety": {
        "relay": protection.relay,
        "induced": protection.induced,
        "earth-fault": protection.earth_fault,
        "fields": fields.fields,
    },
    "Thermal ratings": {"rate": rate.rate, "busbar": busbar.busbar},
    "Hand over": {"assess": check.assess, "report": report.report, "export": exchange.export},
}


class _ByJob(TyperGroup):
    """Typer groups commands only in its Rich help, which is slow to load."""

    def format_commands(self, ctx: Any, formatter: Any) -> None:
        width = max(map(len, self.commands))
        for job, names in _JOBS.items():
            with formatter.section(job):
                formatter.write_dl([(name.ljust(width), self.commands[name].get_short_help_str(80)) for name in names])


app = typer.Typer(
    cls=_ByJob,
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    epilog="Exit status: 0 done; 1 assess, check, transpose, induced, earth-fault or fields did not pass; 2 bad input; "
    "3 lineparams itself failed.",
)


def _show_version(wanted: bool) -> None:
    if wanted:
        console.write(f"lineparams {VERSION}")
        raise typer.Exit


@app.callback()
def _top(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Overhead-line parameters, unbalance, transposition plans, protection data, fields and thermal ratings.

    Start with `lineparams init line.yaml`, then `lineparams calc line.yaml`.
    """


for _name, _command in (pair for commands in _JOBS.values() for pair in commands.items()):
    if isinstance(_command, typer.Typer):
        app.add_typer(_command, name=_name)
    else:
        app.command(_name, cls=Command)(_command)


def main() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # on matrices this small, threads only wait for each other
    # polars would keep what it frees for a second, which is most of the time that a year of minutes takes.
    os.environ.setdefault("_RJEM_MALLOC_CONF", "dirty_decay_ms:100,muzzy_decay_ms:0")
    gc.set_threshold(50_000)  # imports and large files make many objects and few cycles
    console.tolerate_any_encoding()
    warnings.formatwarning = lambda message, *_, **__: f"warning: {message}\n"  # without a line of our source
    try:
        with console.tolerating_closed_pipes():
            _run()
    finally:
        gc.freeze()  # spares a last collection, of memory that is about to be given back anyway


def _run() -> None:
    try:
        app(prog_name="lineparams")
    except InputError as error:
        console.complain(error.faults)
        sys.exit(2)
    except OSError as error:  # such as a name too long for the file system
        console.complain([f"{error.filename or 'lineparams'}: {error.strerror}"])
        sys.exit(2)
    except Exception:  # Python's own status is 1, which a script would take for a line that fails
        traceback.print_exc()
        console.complain(["lineparams failed, and has given no verdict; please report this, with the input"])
        sys.exit(3)
