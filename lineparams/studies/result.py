"""What all results share: their attributes are their JSON keys."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields
from pathlib import PurePath
from typing import Any, ClassVar, TypeVar, overload

import numpy as np

from lineparams.model.input_record import Default
from lineparams.physics.arrays import Floats
from lineparams.reading.diagnostics import Diagnostic, Diagnostics
from lineparams.studies.display import one_line_text, summary_html, summary_text
from lineparams.studies.records import Record, single_values

T = TypeVar("T")


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    def __init_subclass__(cls) -> None:
        # `dataclass` writes a long __repr__ for each class that has none of its own.
        cls.__repr__ = cls.__repr__  # type: ignore[method-assign]

    def to_dict(self) -> dict[str, Any]:
        """The document that `--json` prints."""
        return {key: plain(value) for key, value in members(self)}

    def to_records(self) -> list[Record]:
        """Flat rows with the same keys, as `pandas.DataFrame` and `csv.DictWriter` take them."""
        return [single_values(self)]

    def __repr__(self) -> str:
        return one_line_text(type(self).__name__, members(self))

    def _repr_html_(self) -> str:
        return summary_html([type(self).__name__], self.to_records(), ())


class StudyResult(Result):
    """What a public function gives. Its parts are plain results."""

    warnings: list[str]  # the reservations and the warnings among its diagnostics
    diagnostics: Diagnostics
    _SHOWN: ClassVar[tuple[str, ...]]  # the keys of its records that it prints

    def to_records(self) -> list[Record]:
        """Flat rows with the same keys, as `pandas.DataFrame` and `csv.DictWriter` take them."""
        name = {key: value for key, value in members(self) if key == "name"}
        return [name | record | {"warning_count": len(self.warnings)} for record in self._records()]

    def _records(self) -> Iterable[Record]:
        return [{key: value for key, value in single_values(self).items() if key != "format"}]

    def _headlines(self) -> list[str]:
        """What it is, and then what it comes to."""
        raise NotImplementedError

    def _shown(self) -> list[Record]:
        return [{key: record[key] for key in self._SHOWN} for record in self._records()]

    def __repr__(self) -> str:
        return summary_text(self._headlines(), self._shown(), self.warnings)

    def _repr_html_(self) -> str:
        return summary_html(self._headlines(), self._shown(), self.warnings)


def members(result: Result) -> Iterator[tuple[str, Any]]:
    return ((field.name, getattr(result, field.name)) for field in fields(result))


def plain(value: Any) -> Any:
    """As dicts, lists and numbers. A complex number or matrix becomes {"re": …, "im": …}."""
    if value is None or type(value) in (float, str, int, bool):
        return value
    if isinstance(value, Result | Default | Diagnostic):
        return value.to_dict()
    if isinstance(value, PurePath | str):
        return str(value)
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


def all_passed(verdicts: Sequence[bool | None]) -> bool | None:
    """One that fails decides. Else None, unless there are some and all are known."""
    return False if False in verdicts else True if verdicts and None not in verdicts else None


def percentiles(values: Floats) -> dict[str, float]:
    """By the keys p0 (the least), p5, p25, p50, p75, p95 and p100."""
    shares = (0, 5, 25, 50, 75, 95, 100)
    return {f"p{share}": float(value) for share, value in zip(shares, np.percentile(values, shares), strict=True)}
