"""A line file with a transposition plan written into its sections."""

from collections import Counter
from typing import Any

from lineparams.errors import InputError
from lineparams.formats.line_file import Line
from lineparams.formats.yaml_writer import dump_yaml
from lineparams.model.findings import counted, listed
from lineparams.studies.transposition.plans import Plan
from lineparams.studies.transposition.route import pieces


def apply_plan(line: Line, plan: Plan) -> Line:
    """The line with the plan's phasing, and with sections split where its towers stand."""
    return Line.from_dict(_planned_document(line, plan))


def planned_file(line: Line, plan: Plan) -> str:
    """It names no other file, so it works from any folder."""
    at = f" at {listed([f'{km:g}' for km in plan.positions_km])} km" if plan.towers else ""
    comment = (
        f"{line.file} with {counted(plan.towers, 'transposition tower')}{at}: 3·I0/I1 = {plan.worst_percent:.4g} %"
    )
    return dump_yaml(_planned_document(line, plan), [comment])


def _planned_document(line: Line, plan: Plan) -> dict[str, Any]:
    if len(plan.relabelling[0]) != len(line.voltages) or 1e3 * max(plan.positions_km, default=0) >= line.length:
        raise InputError("plan: does not fit this line; give one that plan_transposition made for it")
    document: dict[str, Any] = {"name": line.name} | line.source.self_contained()
    document.pop("transposition", None)  # it is carried out, and would otherwise ask for towers on top of these
    parts = list(pieces(line, [1e3 * km for km in plan.positions_km], plan.relabelling))
    counts, seen = Counter(piece.section for piece in parts), Counter[int]()
    sections = []
    for piece in parts:
        keys = {key: value for key, value in document["sections"][piece.section].items() if key != "transposition_site"}
        keys["phasing"] = list(piece.phasing) if len(piece.phasing) > 1 else piece.phasing[0]
        name = line.sections[piece.section].name
        if counts[piece.section] > 1:
            seen[piece.section] += 1
            name, keys["length"] = f"{name} part {seen[piece.section]}", f"{(piece.end - piece.start) / 1e3:.12g} km"
        # Once a section is split, the numbers of those after it would no longer be their names.
        sections.append({"name": name} | keys | {"name": name} if len(parts) > len(counts) else keys)
    del document["sections"]  # so that they come last, below the short blocks
    return document | {"sections": sections}
