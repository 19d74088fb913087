"""The three things that `lineparams rate` does."""

from pathlib import Path
from typing import NamedTuple, get_args

from lineparams.cli import console
from lineparams.cli.options import spaced
from lineparams.errors import InputError
from lineparams.formats.output import write_files
from lineparams.formats.table_writer import Cell, table_file
from lineparams.formats.thermal.rating_file import Rating, with_value
from lineparams.physics.thermal.balance import Standard
from lineparams.reading.numbers import read_number, split_number
from lineparams.reading.times import DateOrder
from lineparams.report.blocks import defaults_sentence
from lineparams.report.thermal import rating_tables as tables
from lineparams.studies.thermal.conductor_rating import rate


class Request(NamedTuple):
    rating: Rating
    both_standards: bool
    output: Path | None
    plot: Path | None
    as_json: bool
    encoding: str | None

    def ratings(self) -> list[Rating]:
        if not self.both_standards:
            return [self.rating]
        return [with_value(self.rating, "standard", standard, self.encoding) for standard in get_args(Standard)]

    @property
    def title(self) -> str:
        rating = self.rating
        return f"{rating.name}: {f'{rating.count} × ' * (rating.count > 1)}{rating.conductor_name}"


def as_written(request: Request) -> None:
    results = [rate(rating) for rating in request.ratings()]
    if request.as_json:
        console.show_json({result.standard: result for result in results} if request.both_standards else results[0])
    else:
        defaults = dict.fromkeys(default for result in results for default in result.defaults)
        console.show([*tables.rating_blocks(results), defaults_sentence(defaults)], request.title)
    console.warn(warning for result in results for warning in result.warnings)


def over_range(request: Request, key: str, ends: list[tuple[str, str]], points: int | None, log: bool) -> None:
    if key.endswith("time"):
        raise InputError("--vary: takes a key with a number; for a range of times, give --weather a table of them")
    (first, unit), (last, other_unit) = (_number_and_unit(*end) for end in ends)
    if unit and other_unit and unit != other_unit:
        raise InputError(f"--to: has another unit than --from; write both in {unit}")
    values, unit = spaced(first, last, points, log), unit or other_unit
    results = [
        [rate(with_value(rating, key, f"{value!r} {unit}", request.encoding)) for value in values]
        for rating in request.ratings()
    ]
    label, files = f"{key} [{unit}]" if unit else key, {}
    if request.output:
        columns = tables.range_columns(results)
        headings: list[Cell] = [label, *(f"{name} [{own_unit}]" for name, own_unit, _ in columns)]
        rows = zip(values, *(figures for _, _, figures in columns), strict=True)
        files[request.output] = table_file(request.output, "Ratings", [headings, *rows])
    if request.plot:
        from lineparams.report.figures import image_bytes
        from lineparams.report.thermal.rating_plots import plot_range

        files[request.plot] = image_bytes(plot_range(label, values, results, log), request.plot)
    write_files(files, request.rating.source.hashes)
    if request.as_json:
        by_standard = {series[0].standard: series for series in results}
        console.show_json({"input": key, "unit": unit, "values": values, "results": by_standard})
    else:
        table = tables.range_table(f"{key}\n{unit}", values, results)
        console.show([table, defaults_sentence(results[0][0].defaults)], request.title)
    said: dict[str, str] = {}  # a warning that comes again with other figures is given for its first value
    for series in results:
        for value, result in zip(values, series, strict=True):
            for warning in result.warnings:
                at = "" if warning in request.rating.warnings else f" (first at {key} {value:g} {unit})"
                said.setdefault("".join(filter(str.isalpha, warning)), warning + at)
    console.warn(said.values())
    console.wrote(files)


def _number_and_unit(flag: str, text: str) -> tuple[float, str]:
    parts = split_number(text)
    try:
        if parts is None:
            raise ValueError(f"'{text}' is not a number; write one with its unit, such as '2 m/s'")
        return read_number(parts[0]), parts[1]
    except ValueError as error:
        raise InputError(f"{flag}: {error}") from None


def through_table(request: Request, path: Path, track: bool, date_order: DateOrder | None) -> None:
    from lineparams.formats.thermal.weather_file import rated_rows, read_weather
    from lineparams.reading.place import Place
    from lineparams.studies.thermal.table_rating import rate_table

    rating, files = request.rating, {}
    document = Place(rating.source.document, rating.file)
    weather, written = read_weather(path, rating.conditions.site.time_zone, request.encoding, date_order, document)
    rated = rate_table(rating, weather, track)
    if request.output:
        files[request.output] = table_file(request.output, "Ratings", rated_rows(written, rated.columns, rated.notes))
    if request.plot:
        from lineparams.report.figures import image_bytes
        from lineparams.report.thermal.rating_plots import plot_table

        files[request.plot] = image_bytes(plot_table(weather, rated, rating.conditions.max_temperature), request.plot)
    write_files(files, [path, *rating.source.hashes])
    if request.as_json:
        console.show_json(rated.summary)
    else:
        console.show([*tables.summary_blocks(rated.summary), defaults_sentence(rating.defaults)], request.title)
    console.warn(rated.summary.warnings)
    console.wrote(files)
