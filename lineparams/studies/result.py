"""What all results share: their attributes are their JSON keys."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any, TypeVar, overload

import numpy as np

from lineparams.model.input_record import Default
from lineparams.physics.arrays import Floats

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Result:
    def to_dict(self) -> dict[str, Any]:
        """The document that `--json` prints."""
        return {key: plain(value) for key, value in members(self)}


def members(result: Result) -> Iterator[tuple[str, Any]]:
    return ((field.name, getattr(result, field.name)) for field in fields(result))


def plain(value: Any) -> Any:
    """As dicts, lists and numbers. A complex number or matrix becomes {"re": …, "im": …}."""
    if value is None or type(value) in (float, str, int, bool):
        return value
    if isinstance(value, Result):
        return value.to_dict()
    if isinstance(value, Default):
        return value._asdict()
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, Sequence):
        return [plain(item) for item in value]
    array = np.asarray(value)
    return {"re": array.real.tolist(), "im": array.imag.tolist()} if array.dtype.kind == "c" else array.tolist()


class LazySequence(Sequence[T]):
    """Makes each item when it is asked for, so that the results of 100,000 spans take no room until then."""

    def __init__(self, count: int, make: Callable[[int], T]) -> None:
        self._numbers, self._make = range(count), make

    def __len__(self) -> int:
        return len(self._numbers)

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> list[T]: ...
    def __getitem__(self, index: int | slice) -> T | list[T]:
        if isinstance(index, slice):
            return [self._make(number) for number in self._numbers[index]]
        return self._make(self._numbers[index])

    def __repr__(self) -> str:
        return f"<{len(self)} items>"


# Called with the share of a long study that is done, from 0 to 1.
Progress = Callable[[float], None]


def no_progress(share: float) -> None:
    """The default: nobody is watching."""


def percentiles(values: Floats) -> dict[str, float]:
    """By the keys p0 (the least), p5, p25, p50, p75, p95 and p100."""
    shares = (0, 5, 25, 50, 75, 95, 100)
    return {f"p{share}": float(value) for share, value in zip(shares, np.percentile(values, shares), strict=True)}
