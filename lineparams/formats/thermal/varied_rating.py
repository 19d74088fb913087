"""A rating as if its file gave other values."""

from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta
from itertools import combinations
from pathlib import Path
from typing import Any

from lineparams.errors import InputError
from lineparams.formats.thermal.rating_file import Rating, read_rating
from lineparams.model.conductor import Conductor
from lineparams.model.thermal.conditions import ALTERNATIVES, Site, Weather
from lineparams.model.thermal.rating import Fault, RatingKeys, Transient
from lineparams.model.tower import Bundle
from lineparams.reading.key_blocks import KeyBlock, keys_of
from lineparams.reading.names import suggestion
from lineparams.reading.place import Place
from lineparams.reading.text import Reader
from lineparams.reading.units import Kind
from lineparams.reading.value_types import Quantity, Whole, read_option

_BLOCKS: dict[str, type[KeyBlock]] = {
    "": RatingKeys,
    "weather": Weather,
    "site": Site,
    "transient": Transient,
    "conductor": Conductor,
    "fault": Fault,
    "bundle": Bundle,
}
_PARTS_OF_TIME = ("hour", "day")
_HOUR = Quantity(Kind("an hour of the day", {"h": 1.0, "": 1.0}), 0, 24)
_EITHER_OR = (*ALTERNATIVES, ("initial_temperature", "initial_current"))


def block_and_name(rating: Rating, key: str) -> tuple[str, str]:
    """Of a key that is named alone or with its block."""
    pairs = [(block, name) for block, keys in _BLOCKS.items() for name in keys_of(keys)]
    pairs += [("weather", name) for name in _PARTS_OF_TIME]
    # Alone, a key belongs to the first block that the file has.
    ranked = sorted(pairs, key=lambda pair: pair[0] not in ("", *rating.source.document))
    names = {pair[1]: pair for pair in reversed(ranked)} | {".".join(pair).lstrip("."): pair for pair in pairs}
    if key not in names:
        raise InputError(f"{key}: is not a key of a rating file; {suggestion(key, names)}")
    return names[key]


def refuse_rivals(rating: Rating, keys: Sequence[str]) -> None:
    """Keys of which the later would undo the earlier."""
    for one, other in combinations(keys, 2):
        (block, name), (other_block, other_name) = block_and_name(rating, one), block_and_name(rating, other)
        written = {"time" if key in _PARTS_OF_TIME else key for key in (name, other_name)}
        if block == other_block and (name == other_name or written in map(set, _EITHER_OR)):
            raise InputError(f"--vary: {other} would replace {one}; keep one of them")


def with_value(rating: Rating, key: str, value: str, encoding: str | None = None) -> Rating:
    (block, name), document = block_and_name(rating, key), dict(rating.source.document)
    if block == "conductor" and isinstance(document[block], str):
        document[block] = rating.source.conductors[document[block]].place.value
    if block == "bundle":
        document[block] = {}  # of which a rating takes only the count
    replaced = {other for pair in _EITHER_OR if name in pair for other in pair}

    def changed(keys: Mapping[str, Any], period: int = 0) -> dict[str, Any]:
        if name in _PARTS_OF_TIME:
            return {**keys, "time": _moved(_time_of(rating, period, name), name, value).isoformat()}
        return {old: item for old, item in keys.items() if old not in replaced} | {name: value}

    if not block:
        document = changed(document)
    elif isinstance(document.get(block), list):
        document[block] = [changed(keys, period) for period, keys in enumerate(document[block])]
    else:
        document[block] = changed(document.get(block) or {})
    return read_rating(Place(document, rating.file), Path(rating.file).parent, Reader(encoding))


def _time_of(rating: Rating, period: int, part: str) -> datetime:
    weather = rating.conditions.weather
    if not weather or (time := weather[period].time) is None:
        message = f"is missing, so its {part} cannot be varied; give it in place of irradiance, for the sun model"
        raise InputError(rating.says("weather.time", message))
    return time


def _moved(time: datetime, part: str, value: str) -> datetime:
    """On the clock and in the year that it is written in."""
    if part == "hour":
        seconds = round(3600 * read_option(part, _HOUR, value))
        return time.replace(hour=0, minute=0, second=0, microsecond=0) + timedelta(seconds=seconds)
    return time.replace(month=1, day=1) + timedelta(days=read_option(part, Whole(1, 366), value) - 1)
