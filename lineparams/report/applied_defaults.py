"""The defaults that were applied: those that could change a decision, and the rest."""

from collections.abc import Iterable, Iterator, Sequence

from lineparams.model.input_record import Default
from lineparams.reading.diagnostics import Diagnostic
from lineparams.reading.phrases import counted, listed
from lineparams.report.blocks import Block, Caution, Table
from lineparams.report.unit_systems import UnitSystem


def _phrases(defaults: Iterable[Default], units: UnitSystem) -> list[str]:
    """A default that several conductors share is stated once."""
    plain, owners = [], dict[str, list[str]]()
    for key, value, applies_to in defaults:
        if key.startswith("conductors."):
            name, _, subkey = key.removeprefix("conductors.").rpartition(".")
            owners.setdefault(f"{subkey} {units.converted(value)}", []).append(name)
        else:
            scope = "" if applies_to == "all" else f" ({applies_to})"
            plain.append(f"{key} {units.converted(value)}{scope}")
    for what, names in owners.items():
        plain.append(f"{what} for {', '.join(names) if len(names) < 5 else f'{len(names)} conductors'}")
    return plain


def closing_blocks(
    defaults: Sequence[Default], diagnostics: Sequence[Diagnostic], units: UnitSystem, verbose: bool
) -> Iterator[Block]:
    """For the terminal: the defaults that could change a decision, and then the rest with the notes, or their count."""
    decisive = [default for default in defaults if default.could_change_a_decision]
    minor = [default for default in defaults if not default.could_change_a_decision]
    if decisive:
        yield Caution(f"! Defaults applied that could change a decision: {'; '.join(_phrases(decisive, units))}.")
    notes = {diagnostic for diagnostic in diagnostics if diagnostic.severity == "note"}
    counts = [counted(len(items), noun) for items, noun in ((notes, "note"), (minor, "minor default")) if items]
    if verbose and minor:
        yield f"Minor defaults applied: {'; '.join(_phrases(minor, units))}."
    elif counts and not verbose:
        yield f"{listed(counts)}: see --verbose."


def defaults_tables(defaults: Iterable[Default], units: UnitSystem) -> list[Table]:
    rows: dict[bool, list[list[str]]] = {True: [], False: []}
    for default in defaults:
        rows[default.could_change_a_decision].append([default.key, units.converted(default.value), default.applies_to])
    titles = {True: "Defaults applied that could change a decision", False: "Other defaults applied"}
    return [Table(titles[weighty], ["Key", "Value", "Applies to"], group, labels=3) for weighty, group in rows.items()]
