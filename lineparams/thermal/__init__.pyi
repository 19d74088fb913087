from .formats.busbar_file import Busbar, load_busbar
from .formats.rating_file import Rating, load
from .studies.batches import RangeWarning, ampacity, temperature
from .studies.busbar import BusbarResult, rate_busbar
from .studies.fault import fault_temperature
from .studies.rating import RatingResult, rate
from .studies.short_term import short_term_ampacity, time_to_limit, track_temperature

__all__ = [
    "Busbar",
    "BusbarResult",
    "RangeWarning",
    "Rating",
    "RatingResult",
    "ampacity",
    "fault_temperature",
    "load",
    "load_busbar",
    "rate",
    "rate_busbar",
    "short_term_ampacity",
    "temperature",
    "time_to_limit",
    "track_temperature",
]
