"""The defaults that were applied: those that could change a decision, and the rest."""

from collections.abc import Iterable

from lineparams.model.input_record import Default
from lineparams.report.blocks import Block, Caution, Table
from lineparams.report.unit_systems import UnitSystem

# By the last part of their keys: the exact methods, material constants, and what can only overstate or is of a search.
# Any other is a guess at the real line, its networks or its limits, and so is a key that is added later.
_MINOR = set(
    """earth_model bundle_model line_model method states samples seed max_towers relative_permeability thickness_ratio
    reference_temperature temperature_coefficient resistivity temperature x_over_r power_factor limit height
    surface_factor inclination voltage_factor atmosphere clearness albedo""".split()
)


def could_change_a_decision(default: Default) -> bool:
    return default.key.rpartition(".")[2] not in _MINOR


def _phrases(defaults: Iterable[Default], units: UnitSystem) -> list[str]:
    """A default that several conductors share is stated once."""
    plain, owners = [], dict[str, list[str]]()
    for key, value, applies_to in defaults:
        if key.startswith("conductors."):
            name, _, own = key.removeprefix("conductors.").rpartition(".")
            owners.setdefault(f"{own} {units.converted(value)}", []).append(name)
        else:
            plain.append(f"{key} {units.converted(value)}" + f" ({applies_to})" * (applies_to != "all"))
    for what, names in owners.items():
        plain.append(f"{what} for {', '.join(names) if len(names) < 5 else f'{len(names)} conductors'}")
    return plain


def defaults_blocks(defaults: Iterable[Default], units: UnitSystem) -> list[Block]:
    """For the terminal."""
    applied = list(defaults)
    weighty = _phrases(filter(could_change_a_decision, applied), units)
    others = "; ".join(_phrases((own for own in applied if not could_change_a_decision(own)), units)) or "none"
    if not weighty:
        return [f"Defaults applied: {others}."]
    return [
        Caution(f"! Defaults applied that could change a decision: {'; '.join(weighty)}.", f"Other defaults: {others}.")
    ]


def defaults_tables(defaults: Iterable[Default], units: UnitSystem) -> list[Table]:
    rows: dict[bool, list[list[str]]] = {True: [], False: []}
    for own in defaults:
        rows[could_change_a_decision(own)].append([own.key, units.converted(own.value), own.applies_to])
    titles = {True: "Defaults applied that could change a decision", False: "Other defaults applied"}
    return [Table(titles[weighty], ["Key", "Value", "Applies to"], own, labels=3) for weighty, own in rows.items()]
