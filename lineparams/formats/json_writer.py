"""Results as JSON, written piece by piece so that 100,000 sections never stand in memory at once."""

import json
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from lineparams.studies.result import Result, members, plain

_INDENTED_LEVELS = 2


def json_pieces(value: Any, level: int = 0) -> Iterator[str]:
    items: Iterator[tuple[str | None, Any]]
    if level < _INDENTED_LEVELS and isinstance(value, Result | Mapping):
        items, brackets = members(value) if isinstance(value, Result) else iter(value.items()), "{}"
    elif level < _INDENTED_LEVELS and isinstance(value, Sequence) and value and not isinstance(value, str):
        items, brackets = ((None, item) for item in value), "[]"
    else:
        yield json.dumps(plain(value), allow_nan=False)
        return
    yield brackets[0]
    for number, (key, item) in enumerate(items):
        yield f"{',' if number else ''}\n{'  ' * (level + 1)}{'' if key is None else json.dumps(key) + ': '}"
        yield from json_pieces(item, level + 1)
    yield f"\n{'  ' * level}{brackets[1]}"
