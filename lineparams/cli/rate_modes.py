"""The three things that `lineparams rate` does."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple, get_args

from lineparams.cli import console
from lineparams.errors import InputError
from lineparams.formats.output import Content, write_files
from lineparams.formats.table_writer import table_file
from lineparams.formats.thermal.rating_file import Rating
from lineparams.formats.thermal.varied_rating import refuse_rivals, with_value
from lineparams.model.input_record import weighed
from lineparams.physics.thermal.balance import Standard
from lineparams.reading.diagnostics import Diagnostic
from lineparams.reading.times import DateOrder
from lineparams.report.thermal import rating_tables as tables
from lineparams.report.thermal.grid_tables import Axis, Grid, grid_document, grid_tables
from lineparams.studies.thermal.conductor_rating import rate
from lineparams.studies.thermal.transient_curve import transient_curve


class Request(NamedTuple):
    rating: Rating
    both_standards: bool
    output: Path | None
    plot: Path | None
    encoding: str | None
    printer: console.Output

    def ratings(self) -> list[Rating]:
        if not self.both_standards:
            return [self.rating]
        return [with_value(self.rating, "standard", standard, self.encoding) for standard in get_args(Standard)]

    @property
    def title(self) -> str:
        rating = self.rating
        count = f"{rating.count} × " if rating.count > 1 else ""
        return f"{rating.name}: {count}{rating.conductor_name}"


def as_written(request: Request) -> None:
    results = [rate(rating) for rating in request.ratings()]
    files = _curve_files(request) if request.output or request.plot else {}
    write_files(files, request.rating.source.hashes)
    if request.printer.as_json:
        console.show_json({result.standard: result for result in results} if request.both_standards else results[0])
    else:
        console.show(tables.rating_blocks(results, request.printer.units), request.title)
    defaults = weighed(default for result in results for default in result.defaults)
    request.printer.close([said for result in results for said in result.diagnostics], defaults, files)


def _curve_files(request: Request) -> dict[Path, bytes]:
    curves, files = [transient_curve(rating) for rating in request.ratings()], {}
    if request.output:
        files[request.output] = table_file(request.output, "Transient", tables.curve_rows(curves))
    if request.plot:
        from lineparams.report.figures import image_bytes
        from lineparams.report.thermal.rating_plots import plot_curves

        files[request.plot] = image_bytes(plot_curves(curves, request.printer.units), request.plot)
    return files


def over_grid(request: Request, axes: Sequence[Axis], log: bool) -> None:
    refuse_rivals(request.rating, [axis.input for axis in axes])
    if request.plot and len(axes) > 2:
        raise InputError("--plot: shows one input or two; vary fewer, or save the grid with --output")
    grid = Grid(axes, [list(map(rate, _varied(rating, axes, request.encoding))) for rating in request.ratings()])
    shown, files = grid._replace(units=request.printer.units), {}
    if request.output:
        headings = [
            *(axis.label for axis in axes),
            *(f"{grid.heading(outcome)} [{outcome.unit}]" for outcome in grid.outcomes),
        ]
        files[request.output] = table_file(request.output, "Ratings", [headings, *grid.rows()])
    if request.plot:
        from lineparams.report.figures import image_bytes
        from lineparams.report.thermal.rating_plots import plot_grid

        files[request.plot] = image_bytes(plot_grid(shown, log), request.plot)
    write_files(files, request.rating.source.hashes)
    if request.printer.as_json:
        console.show_json(grid_document(grid))
    else:
        console.show(grid_tables(shown), request.title)
    firsts: dict[tuple[str, str | None], Diagnostic] = {}  # what comes again with other figures is said once
    for series in grid.results:
        for point, result in zip(grid.points, series, strict=True):
            where = f" (first at {', '.join(map(Axis.at, axes, point))})"
            for said in (said for said in result.diagnostics if said not in request.rating.diagnostics):
                firsts.setdefault((said.code, said.key), said._replace(text=said.text + where))
    request.printer.close([*request.rating.diagnostics, *firsts.values()], grid.results[0][0].defaults, files)


def _varied(rating: Rating, axes: Sequence[Axis], encoding: str | None) -> Iterator[Rating]:
    key, unit, values = axes[0]
    for value in values:
        changed = with_value(rating, key, f"{value!r} {unit}", encoding)
        yield from _varied(changed, axes[1:], encoding) if axes[1:] else [changed]


def through_table(request: Request, path: Path, track: bool, date_order: DateOrder | None) -> None:
    from lineparams.formats.thermal.rated_file import rated_file
    from lineparams.formats.thermal.weather_file import read_weather
    from lineparams.reading.place import Place
    from lineparams.studies.thermal.table_rating import rate_table

    rating, files = request.rating, dict[Path, Content]()
    document = Place(rating.source.document, rating.file)
    weather, written = read_weather(path, rating.conditions, request.encoding, date_order, document)
    rated = rate_table(rating, weather, track)
    if request.output:
        files[request.output] = rated_file(request.output, written, rated.columns, rated.notes)
    if request.plot:
        from lineparams.report.figures import image_bytes
        from lineparams.report.thermal.rating_plots import plot_table

        files[request.plot] = image_bytes(
            plot_table(weather, rated, rating.conditions.max_temperature, request.printer.units), request.plot
        )
    write_files(files, [path, *rating.source.hashes])
    request.printer.finish(
        rated.summary, tables.summary_blocks(rated.summary, request.printer.units), files, request.title
    )
