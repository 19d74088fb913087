"""`lineparams report`."""

from pathlib import Path
from typing import Annotated, Literal

from typer import Option

from lineparams.cli import console
from lineparams.cli.options import Encoding, InService, LineFile, Units, Verbose, needs
from lineparams.report.unit_systems import METRIC


def report(
    file: LineFile,
    output: Annotated[Path, Option("--output", "-o", metavar="PAGE.html", help="The page to write.")],
    plots: Annotated[Path | None, Option(metavar="FOLDER", help="Also save each plot as a file there.")] = None,
    plot_format: Annotated[Literal["svg", "png"] | None, Option(help="Of the saved plots. Default: svg.")] = None,
    in_service: InService = False,
    units: Units = METRIC,
    verbose: Verbose = False,
    encoding: Encoding = None,
) -> None:
    """One self-contained HTML page for the design review."""
    from lineparams.formats.line_file import load
    from lineparams.formats.output import suffix_of, write_files
    from lineparams.report.page.document import build_report

    needs("--plots", plots, plot_format=plot_format)
    line = load(file, encoding=encoding, in_service=in_service)
    suffix_of(output, ".html", ".htm")
    with console.progress_bar("Reporting") as progress:
        page = build_report(line, units, progress)
    files: dict[Path, str | bytes] = {output: page.html}
    if plots:  # the page itself needs no Matplotlib
        from lineparams.report.charts.figure import chart_figure
        from lineparams.report.figures import image_bytes

        for name, chart in page.charts.items():
            path = plots / f"{name}.{plot_format or 'svg'}"
            files[path] = image_bytes(chart_figure(chart), path)
    write_files(files, line.source.hashes)
    console.show([page.verdict])
    console.Output(units, verbose).close(page.diagnostics, written=files)
