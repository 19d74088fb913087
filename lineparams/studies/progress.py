"""How a long study tells its caller how far it has come."""

from collections.abc import Callable

# Called with the share of a long study that is done, from 0 to 1.
Progress = Callable[[float], None]


def no_progress(share: float) -> None:
    """The default: nobody is watching."""
