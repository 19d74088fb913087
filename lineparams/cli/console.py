"""Results to standard output; warnings, errors and progress to standard error."""

import codecs
import errno
import io
import os
import shutil
import sys
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol, TextIO

import typer

from lineparams.reading.diagnostics import Diagnostic, Diagnostics
from lineparams.reading.phrases import one_line
from lineparams.report.unit_systems import UnitSystem

if TYPE_CHECKING:
    from lineparams.model.input_record import Default
    from lineparams.report.blocks import Block

_MOST_MESSAGES = 100
_COLOURS = {"pass": "green", "caution": "yellow", "fail": "red"}
_IN_ASCII = {"Ω": "ohm", "µ": "u", "·": "*", "°": " deg", "²": "2", "×": "x", "Π": "pi", "≤": "<="}
_IN_ASCII |= {"−": "-", "→": "->", "…": "...", "√": "sqrt", "⅔": "2/3"}


def tolerate_any_encoding() -> None:
    """A terminal that lacks Ω gets `ohm`, not a crash."""

    def spell(error: UnicodeError) -> tuple[str, int]:
        assert isinstance(error, UnicodeEncodeError)
        return "".join(_IN_ASCII.get(sign, "?") for sign in error.object[error.start : error.end]), error.end

    codecs.register_error("lineparams", spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="lineparams")


class _Pipe:
    """A stream whose reader may leave, as `head` does. The rest is dropped, and the status stays."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        self._try(self._stream.write, text)
        return len(text)

    def writelines(self, texts: Iterable[str]) -> None:
        for text in texts:
            self.write(text)

    def flush(self) -> None:
        self._try(self._stream.flush)

    def _try(self, method: Callable[..., object], *arguments: str) -> None:
        try:
            method(*arguments)
        except OSError as error:
            if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives the second
                raise
            os.dup2(os.open(os.devnull, os.O_WRONLY), self._stream.fileno())


@contextmanager
def tolerating_closed_pipes() -> Iterator[None]:
    out, errors = (_Pipe(stream or io.StringIO()) for stream in (sys.stdout, sys.stderr))  # None if it starts closed
    with redirect_stdout(out), redirect_stderr(errors):
        try:
            yield
        finally:
            sys.stdout.flush()
            sys.stderr.flush()


def _as_shown(text: str) -> str:
    encoding = sys.stdout.encoding or "utf-8"
    return text if text.isascii() else text.encode(encoding, "lineparams").decode(encoding)


def write(text: str, error: bool = False, **style: Any) -> None:
    stream = sys.stderr if error else sys.stdout
    stream.write((typer.style(text, **style) if style and _in_colour(stream) else text) + "\n")


def _in_colour(stream: Any) -> bool:
    return bool(stream.isatty()) and not os.environ.get("NO_COLOR") and (os.name != "nt" or "WT_SESSION" in os.environ)


def show(blocks: Iterable["Block"], title: str = "") -> None:
    from lineparams.report.blocks import Caution, Points, Table, Verdict
    from lineparams.report.terminal import paragraph, table_text

    width = min(shutil.get_terminal_size((100, 24)).columns, 120)
    if title:
        write(one_line(title), bold=True)
    for number, block in enumerate(blocks):
        if number:
            write("")
        if isinstance(block, Table):
            write(table_text(block, _as_shown))
        elif isinstance(block, Verdict):
            write(paragraph(block.text, width), bold=True, fg=_COLOURS[block.tone])
        elif isinstance(block, Points):
            write("\n".join([block.title, *(paragraph(f"- {point}", width) for point in block.points)]))
        elif isinstance(block, Caution):
            write(paragraph(block.text, width), bold=True, fg=_COLOURS["caution"])
        else:
            write(paragraph(block, width))


def show_json(value: object) -> None:
    from lineparams.formats.json_writer import json_pieces

    sys.stdout.writelines(json_pieces(value))
    write("")


class _Study(Protocol):
    @property
    def diagnostics(self) -> Diagnostics: ...
    @property
    def defaults(self) -> "tuple[Default, ...]": ...


class Output(NamedTuple):
    """How a command prints, by its flags."""

    units: UnitSystem
    verbose: bool
    as_json: bool = False

    def finish(
        self, result: _Study, blocks: Iterable["Block"], written: Collection[object] = (), title: str | None = None
    ) -> None:
        """All that a study's command prints."""
        if self.as_json:
            show_json(result)
        else:
            show(blocks, title or getattr(result, "name", ""))
        self.close(result.diagnostics, result.defaults, written)

    def close(
        self, diagnostics: Sequence[Diagnostic], defaults: Sequence["Default"] = (), written: Collection[object] = ()
    ) -> None:
        """What follows the results."""
        from lineparams.report.applied_defaults import closing_blocks

        if not self.as_json and (blocks := list(closing_blocks(defaults, diagnostics, self.units, self.verbose))):
            write("")
            show(blocks)
        self.say(diagnostics)
        wrote(written)

    def say(self, diagnostics: Iterable[Diagnostic]) -> None:
        shown = (found for found in dict.fromkeys(diagnostics) if self.verbose or found.severity != "note")
        _messages([f"{found.severity}: {self.units.text(found.message)}" for found in shown], "yellow")


def complain(errors: Sequence[str]) -> None:
    _messages(errors, "red")


def _messages(messages: Sequence[str], colour: str) -> None:
    sys.stdout.flush()
    for message in messages[:_MOST_MESSAGES]:
        write(
            one_line(message if len(message) < 1500 else f"{message[:700]} ... {message[-700:]}"), error=True, fg=colour
        )
    if len(messages) > _MOST_MESSAGES:
        write(f"and {len(messages) - _MOST_MESSAGES:,} more, which show once these are mended", error=True)


def wrote(paths: Collection[object]) -> None:
    sys.stdout.flush()
    if paths:
        write(one_line(f"Wrote {', '.join(map(str, paths))}"), error=True)


@contextmanager
def progress_bar(description: str) -> Iterator[Callable[[float], None] | None]:
    """Only on a terminal."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(description, total=1)
        yield lambda share: bar.update(task, completed=share)
