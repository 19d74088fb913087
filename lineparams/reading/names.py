"""Names as people write them, and what a slip may have meant."""

import difflib
import re
from collections.abc import Iterable

NONE = "none"  # in place of a phasing or a conductor: nothing hangs there


def is_none(name: str) -> bool:
    return name.lower() == NONE


def folded(name: object) -> str:
    return " ".join(str(name).casefold().split())


def nearest(word: str, names: Iterable[str], cutoff: float = 0.6) -> str | None:
    by_lower = {name.lower(): name for name in names}
    matches = difflib.get_close_matches(word.lower()[:100], by_lower, n=1, cutoff=cutoff)
    return by_lower[matches[0]] if matches else None


def suggestion(word: str, names: Iterable[str]) -> str:
    names = list(names)
    # Keys that hold the word's main part go first: `reactance` is never a slip for `dc_resistance`.
    main_part = max(re.split(r"[\s_]", word.lower()), key=len)
    holders = [name for name in names if main_part in name.split("_")]
    match = nearest(word, holders, cutoff=0.9) or " or ".join(holders) if holders else nearest(word, names)
    return f"did you mean {match}?" if match else f"use one of {', '.join(names)}"
