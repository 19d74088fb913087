"""What was found wrong, unlikely or missing in an input."""

from collections import Counter, defaultdict

from lineparams.errors import InputError
from lineparams.reading.diagnostics import Diagnostic, Diagnostics, NoteCode, WarningCode
from lineparams.reading.phrases import counted
from lineparams.reading.place import Place

LISTED_ONE_BY_ONE = 10


class Findings:
    """Collects everything there is to say about an input, so that it can all be said at once."""

    def __init__(self) -> None:
        self._errors: dict[tuple[str, str, str], dict[tuple[int, str], Place]] = {}
        self._counted: set[tuple[str, str, str]] = set()
        self._said: defaultdict[str, dict[Diagnostic, float]] = defaultdict(dict)  # by kind, each with its size
        self.defaults: Counter[tuple[str, str]] = Counter()

    def error(self, place: Place, message: str, is_one_mistake: bool = False) -> None:
        """With `is_one_mistake`, one change mends it in all its places, so it is given once, with their count."""
        cause = (place.file, place.key.rpartition(".")[2], message)
        self._errors.setdefault(cause, {})[place.line, place.key] = place
        if is_one_mistake:
            self._counted.add(cause)

    def absorb(self, error: InputError) -> None:
        for message in error.faults:
            self.error(Place(None), message)

    def warn(self, place: Place, code: WarningCode, message: str, kind: str = "", size: float = 0.0) -> None:
        """Of the warnings of one `kind`, the first with the largest `size` is kept, and the others are counted."""
        self.add(place.diagnostic(code, message), kind, size)

    def note(self, place: Place, code: NoteCode, message: str, kind: str = "") -> None:
        self.add(place.diagnostic(code, message), kind)

    def add(self, diagnostic: Diagnostic, kind: str = "", size: float = 0.0) -> None:
        self._said[kind or diagnostic.message][diagnostic] = size

    def default(self, key: str, value: str) -> None:
        self.defaults[key, value] += 1

    @property
    def diagnostics(self) -> Diagnostics:
        kept = []
        for sizes in self._said.values():
            worst = max(sizes, key=sizes.__getitem__)
            more = f" (and {len(sizes) - 1} more like it)" if len(sizes) > 1 else ""
            kept.append(worst._replace(text=worst.text + more))
        return tuple(kept)

    @property
    def error_count(self) -> int:
        return sum(map(len, self._errors.values()))

    @property
    def errors(self) -> list[str]:
        """File by file, from the top. One error in many places, as in every row of a table, is given once."""
        said = []
        for cause, found in self._errors.items():
            message, places = cause[2], list(found.values())
            last = f", the last on line {places[-1].line}" if places[0].file else ""
            if cause in self._counted and len(places) > 1:
                count = counted(len(places), "place" if places[0].columns is None else "row")
                places, message = places[:1], f"{message} (in {count}{last})"
            elif len(places) > LISTED_ONE_BY_ONE:
                places, message = places[:1], f"{message} (and in {len(places) - 1:,} more places{last})"
            said += [(place.file, place.line, place.says(message)) for place in places]
        return [text for _, _, text in sorted(said, key=lambda error: error[:2])]

    def raise_errors(self) -> None:
        if self._errors:
            raise InputError(*self.errors)
