"""The comment cards in which an export keeps what ATP has no columns for: names, voltages and who owns a wire."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from lineparams.formats.atp.cards import WIDTH

MARK = "C lineparams "
_CIRCUIT = re.compile(r"circuit: (ABC|AB|AC|BC|A|B|C), (none|[\d.e+-]+ kV)")
_NEIGHBOUR = re.compile(r"neighbour: (\S.*) at (-?\d{1,9}(?:\.\d*)?) m")


class Circuit(NamedTuple):
    letters: str
    voltage: str | None = None


@dataclass
class Owner:
    """Our line, or a neighbour. Its circuits take the next phase numbers, and the cards that follow are its own."""

    name: str = ""
    offset: float = 0.0
    circuits: list[Circuit] = field(default_factory=list)


def section_label(name: str) -> str:
    return f"{MARK}section: {name}"[:WIDTH].rstrip()


def circuit_label(letters: str, voltage: float) -> str:
    return f"{MARK}circuit: {letters}, {f'{voltage / 1e3:.10g} kV' if voltage else 'none'}"


def neighbour_label(name: str, offset: float) -> str:
    return f"{MARK}neighbour: {name} at {offset:.3f} m"


def take_label(card: str, owners: list[Owner]) -> None:
    """The first of the owners is our line, under the section's name."""
    text = card.removeprefix(MARK).strip()
    if text.startswith("section:"):
        owners[0].name = text.removeprefix("section:").strip()
    elif circuit := _CIRCUIT.fullmatch(text):
        owners[-1].circuits.append(Circuit(*circuit.groups()))
    elif neighbour := _NEIGHBOUR.fullmatch(text):
        owners.append(Owner(neighbour[1], float(neighbour[2])))
    else:
        raise ValueError(f"is no label of a section, circuit or neighbour; write it like `{circuit_label('ABC', 4e5)}`")
