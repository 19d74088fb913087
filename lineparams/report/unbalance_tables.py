"""The verdict, in words and tables."""

from collections.abc import Mapping

from lineparams.report.blocks import Table, Verdict, outcome, percent
from lineparams.studies.electrical.unbalance import Unbalance


def verdict(result: Unbalance) -> Verdict:
    margin = f"{abs(result.margin_percent):.3f} points {'under' if result.margin_percent >= 0 else 'over'}"
    currents = " and ".join(dict.fromkeys(f"{current:.5g}" for current in result.currents_a))
    load = "with the measured currents" if result.measured_currents else f"at {currents} A"
    text = (
        f"{'PASS' if result.passed else 'FAIL'}: 3·I0/I1 = {percent(result.worst_percent)} %, {margin} the limit of "
        f"{result.limit_percent:g} % ({result.termination} case {load}, circuit {result.worst_circuit}, "
        f"{result.worst_end} end)."
    )
    if (limit := result.negative_sequence_limit_percent) is not None:
        side = "over" if result.worst_negative_percent > limit else "within"
        text += f" I2/I1 = {percent(result.worst_negative_percent)} %, {side} its limit of {limit:g} %."
    return Verdict(result.passed, text)


def case_table(result: Unbalance) -> Table:
    rows = [
        [
            name + " (decides)" * (name == result.termination),
            f"circuit {case.worst_circuit}, {case.worst_end} end",
            percent(case.worst_percent),
            percent(case.worst_negative_percent),
            "within" if case.passed else "over",
        ]
        for name, case in result.cases.items()
    ]
    return Table("", ["Case", "Worst at", "3·I0/I1 %", "I2/I1 %", "Limit"], rows, labels=2)


def end_table(result: Unbalance) -> Table:
    rows = [
        [
            name,
            str(number),
            end,
            *map(percent, (own.residual_percent, own.negative_percent, own.voltage_unbalance_percent)),
        ]
        for name, case in result.cases.items()
        for number, circuit in enumerate(case.circuits, 1)
        if circuit
        for end, own in (("sending", circuit.sending), ("receiving", circuit.receiving))
    ]
    return Table("", ["Case", "Circuit", "End", "3·I0/I1 %", "I2/I1 %", "U2/U1 %"], rows, labels=3)


def file_table(results: Mapping[str, Unbalance | None]) -> Table:
    """None stands for a file that could not be used."""
    rows = [
        [
            file,
            outcome(own.passed),
            own.termination,
            f"circuit {own.worst_circuit}, {own.worst_end}",
            percent(own.worst_percent),
            f"{own.limit_percent:g}",
            percent(own.worst_negative_percent),
        ]
        if own
        else [file, "ERROR", *["-"] * 5]
        for file, own in results.items()
    ]
    return Table("", ["File", "Verdict", "Case", "Worst at", "3·I0/I1 %", "Limit %", "I2/I1 %"], rows, labels=4)
