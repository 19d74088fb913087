"""Array types, and the walk through a large batch in pieces that fit the processor's cache."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lineparams.errors import InputError

Floats = NDArray[np.floating[Any]]
Complexes = NDArray[np.complexfloating[Any, Any]]
Indices = NDArray[np.integer[Any]]
Flags = NDArray[np.bool_]


def real_array(name: str, value: ArrayLike) -> NDArray[Any]:
    """A caller's argument as an array of real numbers, without a copy."""
    try:
        array = np.asarray(value)
    except ValueError:
        raise InputError(f"{name}: has rows of different lengths; give a rectangular array") from None
    if array.dtype.kind not in "iuf" or (array is not value and np.any(getattr(value, "_mask", False))):
        raise InputError(f"{name}: must hold real numbers, with none missing")
    return array


def chunks(count: int, size: int) -> Iterator[slice]:
    for start in range(0, count, size):
        yield slice(start, min(start + size, count))


def flat_rows(array: NDArray[Any], batch: tuple[int, ...], rows: slice) -> Floats:
    """Some rows of a broadcast array, counted through its flattened batch axes. Only those rows are copied."""
    if array.flags.c_contiguous or len(batch) < 2:
        picked = array.reshape(math.prod(batch), *array.shape[len(batch) :])[rows]
    else:
        picked = array[np.unravel_index(np.arange(rows.start, rows.stop), batch)]
    return np.asarray(picked, dtype=float)


def transposed(matrices: NDArray[Any]) -> NDArray[Any]:
    return np.swapaxes(matrices, -1, -2)
