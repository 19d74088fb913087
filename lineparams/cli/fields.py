"""`lineparams fields`."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Option

from lineparams.cli import console
from lineparams.cli.options import FOR_EACH, Encoding, Json, LineFile, Units, Verbose
from lineparams.errors import InputError
from lineparams.report.unit_systems import METRIC


def fields(
    file: LineFile,
    section: Annotated[
        str | None, Option(metavar="NAME", help="The section or span of the profile and the plots. Default: the worst.")
    ] = None,
    current: Annotated[list[str] | None, Option(metavar="VALUE", help=f"As '-2 kA' or rated; {FOR_EACH}")] = None,
    sections: Annotated[bool, Option("--sections", help="Add the peaks of every section or span.")] = False,
    output: Annotated[
        Path | None,
        Option("--output", "-o", metavar="TABLE", help="Save the profile, or with --sections those, as .csv or .xlsx."),
    ] = None,
    plot: Annotated[Path | None, Option(metavar="PATH", help="Save the profiles, as .svg or .png.")] = None,
    contours: Annotated[Path | None, Option("--map", metavar="PATH", help="Save the contour map, likewise.")] = None,
    as_json: Json = False,
    units: Units = METRIC,
    verbose: Verbose = False,
    encoding: Encoding = None,
) -> None:
    """Electric and magnetic fields, corona and noise."""
    from lineparams.formats.line_file import load
    from lineparams.formats.output import write_files
    from lineparams.formats.table_writer import table_file
    from lineparams.report.field_tables import field_blocks, field_rows
    from lineparams.studies.fields.whole_line import calculate_fields

    if plot and contours and plot.resolve() == contours.resolve():
        raise InputError("--map: names the same file as --plot; give each its own")
    line = load(file, encoding=encoding)
    result, files = calculate_fields(line, section=section, current_a=current), {}
    if output:
        rows = field_rows((result if sections else result.profile).to_records())
        files[output] = table_file(output, f"Fields by {line.section_noun}" if sections else "Profile", rows)
    if plot or contours:
        from lineparams.report.figures import image_bytes
        from lineparams.report.plots import plot_field_map, plot_fields

        drawn = ((plot, plot_fields), (contours, plot_field_map))
        files |= {path: image_bytes(draw(result, units=units), path) for path, draw in drawn if path}
    write_files(files, line.source.hashes)
    console.Output(units, verbose, as_json).finish(
        result, field_blocks(result, line.section_noun, sections, units), files
    )
    raise typer.Exit(int(result.passed is False))
