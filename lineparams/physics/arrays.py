"""Array types, and the walk through a large batch in pieces that fit the processor's cache."""

import math
from collections.abc import Iterator
from functools import cache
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
    if array.dtype.kind not in "iuf" or (hasattr(value, "_mask") and np.any(value._mask)):
        raise InputError(f"{name}: must hold real numbers, with none missing")
    return array


def chunks(count: int, size: int) -> Iterator[slice]:
    for start in range(0, count, size):
        yield slice(start, min(start + size, count))


def broadcast(array: NDArray[Any], shape: tuple[int, ...]) -> NDArray[Any]:
    """numpy's own takes as long as a step of the solution, even with nothing to do."""
    return array if array.shape == shape else np.broadcast_to(array, shape)


def from_blocks(a: NDArray[Any], b: NDArray[Any], c: NDArray[Any], d: NDArray[Any]) -> NDArray[Any]:
    """[[a, b], [c, d]]. On small matrices `numpy.block` takes several times as long."""
    return np.concatenate([np.concatenate([a, b], axis=-1), np.concatenate([c, d], axis=-1)], axis=-2)


@cache
def identity(size: int) -> Floats:
    matrix = np.eye(size)
    matrix.flags.writeable = False
    return matrix


def flat_rows(array: NDArray[Any], batch: tuple[int, ...], rows: slice) -> Floats:
    """Some rows of a broadcast array, counted through its flattened batch axes. Only those rows are copied."""
    if array.flags.c_contiguous or len(batch) < 2:
        picked = array.reshape(math.prod(batch), *array.shape[len(batch) :])[rows]
    else:
        picked = array[np.unravel_index(np.arange(rows.start, rows.stop), batch)]
    return np.asarray(picked, dtype=float)


def place_of_largest(sizes: Floats) -> int:
    """The first of any that differ only by rounding, so that every machine names the same of two mirror images."""
    return int(np.argmax(sizes >= sizes.max() * (1 - 1e-9)))


def transposed(matrices: NDArray[Any]) -> NDArray[Any]:
    return matrices.swapaxes(-1, -2)
