"""A planning loop gives many short lines the same few cross-sections, whose checks and matrices are kept."""

from collections.abc import Callable
from functools import lru_cache, wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

P = ParamSpec("P")
R = TypeVar("R")
_Function = Callable[Concatenate[tuple[Any, ...], P], R]

_FEW = 16
_REMEMBERED_CALLS = 128


def remembered_if_few(function: _Function[P, R]) -> _Function[P, R]:
    """For a function whose first argument lists cross-sections. A long route's would only hold memory."""
    remembering: Any = lru_cache(maxsize=_REMEMBERED_CALLS)(function)

    @wraps(function)
    def call(items: tuple[Any, ...], /, *others: P.args, **keywords: P.kwargs) -> R:
        return (remembering if len(items) <= _FEW else function)(items, *others, **keywords)

    return call
