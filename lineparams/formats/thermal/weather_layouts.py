"""The weather services' files, as they are downloaded: how each is known, and what its columns hold."""

import re
from collections.abc import Callable, Mapping, Sequence
from datetime import UTC, timedelta, timezone, tzinfo
from itertools import pairwise, zip_longest
from typing import NamedTuple

from lineparams.model.thermal.weather_table import DATE_PARTS, TIME_KEYS
from lineparams.reading.numbers import read_number
from lineparams.reading.tables.cells import Row
from lineparams.reading.tables.grid import HEADING_WITHIN
from lineparams.reading.tables.headings import Headings, as_key, name_and_unit
from lineparams.reading.times import DateOrder

_DATE_PARTS = {key: (key, "") for key in DATE_PARTS}
_EPW_FIELDS = (
    "year month day hour minute flags dry_bulb dew_point relative_humidity pressure extraterrestrial_horizontal "
    "extraterrestrial_normal infrared global_horizontal direct_normal diffuse_horizontal global_illuminance "
    "direct_illuminance diffuse_illuminance zenith_luminance wind_direction wind_speed total_sky_cover "
    "opaque_sky_cover visibility ceiling_height weather_observed weather_codes precipitable_water aerosol_depth "
    "snow_depth days_since_snow surface_albedo precipitation_depth precipitation_hours"
).split()
_Wanted = Mapping[str, tuple[str, str]]  # a key, with the pattern of its heading and its unit unless that says another


class Layout(NamedTuple):
    name: str
    rows: list[Row]  # from the headings on
    columns: Mapping[str, tuple[str, str]] = {}  # a key, with its heading and its unit
    zone: tzinfo | None = None
    date_order: DateOrder | None = None
    to_the_middle: float = 0.0  # seconds from a row's time, where that is the end of what it stands for
    sums_over: float | None = None  # seconds, where the sun is given as an energy
    ends_at_a_blank: bool = False


def layout_of(rows: list[Row], headings: Headings) -> Layout | None:
    """Raises ValueError for a zone that cannot be read."""
    layout = next(filter(None, (recognise(rows) for recognise in _RECOGNISERS)), None) if rows else None
    if layout is None or not layout.rows:
        return None
    # The user's `columns`, and any column that is headed by a key, go before the service's own.
    keyed = {headings.key_of(text): text for text in layout.rows[0].cells}
    columns = {
        key: column
        for key, column in layout.columns.items()
        if key not in headings.named and keyed.get(key, column[0]) == column[0]
    }
    # With nothing above the headings, only they tell the service; so they must be what gives the weather.
    is_bare = layout.rows[0] is rows[0]
    if is_bare and (keyed.keys() & {"air_temperature", "wind_speed"} or not columns.keys() - set(TIME_KEYS)):
        return None
    return layout._replace(columns=columns)


def _picked(headings: Sequence[str], wanted: _Wanted) -> dict[str, tuple[str, str]]:
    """Of several heights, the lowest."""
    columns = {}
    for key, (pattern, usual) in wanted.items():
        found = [(text, usual) for text in headings if re.fullmatch(pattern, text, re.IGNORECASE)]
        found += [(text, unit) for text in headings if (unit := _unit_after(pattern, text))]
        if found:
            columns[key] = min(found, key=lambda column: [int(digits) for digits in re.findall(r"\d+", column[0])[:1]])
    return columns


def _unit_after(pattern: str, heading: str) -> str:
    name, unit = name_and_unit(heading)
    return unit if re.fullmatch(pattern, name, re.IGNORECASE) else ""


def _headed_by(rows: list[Row], *patterns: str) -> list[int]:
    """The rows that have a heading for each pattern."""
    wanted = {pattern: (pattern, "") for pattern in patterns}
    return [k for k, row in enumerate(rows[:HEADING_WITHIN]) if len(_picked(row.cells, wanted)) == len(patterns)]


def _stated(rows: list[Row], name: str) -> str | None:
    """In a row of values under a row of their names, above the table."""
    for names, values in pairwise(rows[:4]):
        for heading, value in zip_longest(names.cells, values.cells, fillvalue=""):
            if as_key(heading) == as_key(name):
                return value
    return None


def _zone(offset: str, seconds: float) -> tzinfo:
    try:
        return timezone(timedelta(seconds=seconds * read_number(offset)))
    except (ValueError, OverflowError):
        raise ValueError(f"its offset from UTC, '{offset}', cannot be read; download the file again") from None


def _open_meteo(rows: list[Row]) -> Layout | None:
    wanted = {
        "air_temperature": (r"temperature_2m", ""),
        "wind_speed": (r"wind_?speed_\d+m", ""),
        "wind_direction": (r"wind_?direction_\d+m", ""),
        "irradiance": (r"shortwave_radiation(_instant)?", ""),
    }
    offset = _stated(rows, "utc_offset_seconds")
    if offset is None:
        columns = _picked(rows[0].cells, wanted)
        return Layout("Open-Meteo", rows, columns) if "air_temperature" in columns else None
    starts = _headed_by(rows, "time")
    hourly = [k for k in starts if _picked(rows[k].cells, wanted)] or starts
    # The weather of the moment may come first, as a table of one row.
    if len(hourly) > 1 and hourly[0] + 2 in starts and rows[hourly[0] + 2].number > rows[hourly[0]].number + 2:
        del hourly[0]
    for start in hourly[:1]:
        columns = _picked(rows[start].cells, wanted)
        return Layout("Open-Meteo", rows[start:], columns, _zone(offset, 1), ends_at_a_blank=True)
    return None


def _meteostat(rows: list[Row]) -> Layout | None:
    headings = rows[0].cells
    if not {"temp", "wspd", "wdir"} <= set(headings):
        return None
    wanted = {"air_temperature": ("temp", "degC"), "wind_speed": ("wspd", "km/h"), "wind_direction": ("wdir", "deg")}
    return Layout("Meteostat", rows, _picked(headings, wanted | ({} if "time" in headings else _DATE_PARTS)), UTC)


def _tmy3(rows: list[Row]) -> Layout | None:
    if _headed_by(rows[:2], r"Date \(MM/DD/YYYY\)", "Dry-bulb") != [1] or len(rows[0].cells) < 4:
        return None
    wanted = {"air_temperature": ("Dry-bulb", ""), "wind_speed": ("Wspd", ""), "wind_direction": ("Wdir", "")}
    columns = _picked(rows[1].cells, wanted | {"irradiance": ("GHI", "")})
    return Layout("TMY3", rows[1:], columns, _zone(rows[0].cells[3], 3600), "mdy", to_the_middle=-1800)


def _epw(rows: list[Row]) -> Layout | None:
    starts = [k for k, row in enumerate(rows[:HEADING_WITHIN]) if row.cells[0].upper() == "DATA PERIODS"]
    if rows[0].cells[0].upper() != "LOCATION" or not starts:
        return None
    number, periods = rows[starts[0]]
    an_hour = int(periods[2]) if re.fullmatch(r"[1-9]\d?", "".join(periods[2:3])) else 1
    columns = _DATE_PARTS | {"air_temperature": ("dry_bulb", "degC"), "irradiance": ("global_horizontal", "W/m2")}
    columns |= {"wind_speed": ("wind_speed", "m/s"), "wind_direction": ("wind_direction", "deg")}
    if an_hour == 1:  # its minute is then 60 or 0, and means the same
        del columns["minute"]
    table = rows[starts[0] + 1 :]
    headings = Row(number, _EPW_FIELDS[: max([22, *(len(row.cells) for row in table)])])
    zone = _zone("".join(rows[0].cells[8:9]), 3600)
    to_the_middle = -1800 / an_hour - (3600 if an_hour > 1 else 0)
    return Layout("EPW", [headings, *table], columns, zone, to_the_middle=to_the_middle)


def _nsrdb(rows: list[Row]) -> Layout | None:
    offset = _stated(rows, "Time Zone")
    if offset is None or _headed_by(rows[:3], "Year", "Month", "Day", "Hour") != [2]:
        return None
    usual = {"air_temperature": ("Temperature", "degC"), "wind_speed": ("Wind Speed", "m/s")}
    usual |= {"wind_direction": ("Wind Direction", "deg"), "irradiance": ("GHI", "W/m2")}
    wanted = {
        key: (name, _stated(rows[:2], f"{name} Units") or _stated(rows[:2], name) or unit)
        for key, (name, unit) in usual.items()
    }
    return Layout("NSRDB", rows[2:], _picked(rows[2].cells, _DATE_PARTS | wanted), _zone(offset, 3600))


def _pvgis(rows: list[Row]) -> Layout | None:
    for start in _headed_by(rows, "time", "T2m", "WS10m"):
        wanted = {"air_temperature": ("T2m", "degC"), "wind_speed": ("WS10m", "m/s")}
        wanted |= {"wind_direction": ("WD10m", "deg"), "irradiance": (r"G\(h\)", "W/m2")}
        return Layout("PVGIS", rows[start:], _picked(rows[start].cells, wanted), UTC, ends_at_a_blank=True)
    return None


def _era5(rows: list[Row]) -> Layout | None:
    wanted = {"time": ("valid_time", ""), "air_temperature": ("t2m", "K"), "irradiance": ("ssrd", "J/m2")}
    columns = _picked(rows[0].cells, wanted | {"wind_east": ("u10", "m/s"), "wind_north": ("v10", "m/s")})
    is_era5 = len(columns) > 1 and ("time" in columns or {"wind_east", "wind_north"} <= columns.keys())
    return Layout("ERA5", rows, columns, UTC, sums_over=3600) if is_era5 else None


def _toa5(rows: list[Row]) -> Layout | None:
    """Its names are the programmer's. Their units follow them, and then how each was sampled."""
    return Layout("Campbell TOA5", [row for row in rows[1:] if row.number != 4]) if rows[0].cells[0] == "TOA5" else None


_RECOGNISERS: Sequence[Callable[[list[Row]], Layout | None]] = (
    _epw,
    _toa5,
    _tmy3,
    _nsrdb,
    _open_meteo,
    _pvgis,
    _era5,
    _meteostat,
)
