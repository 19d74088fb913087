"""What stands in for the full solutions of a long line agrees with them, or gives way to them."""

import numpy as np
import pytest
from samples import NETWORKS, codes, listed, neighbour, said

import lineparams
from lineparams import Line
from lineparams.studies.sweeps import samples, stand_in

RANGES = {
    "earth_resistivity": ["30 ohm m", "1000 ohm m"],
    "temperature": ["0 degC", "80 degC"],
    "sag": ["4 m", "9 m"],
    "sending_short_circuit_power": ["5 GVA", "30 GVA"],
}


def sampled(inputs, limit="5 %"):
    structures = [{"chainage": f"{400 * k} m", "extension": f"{k % 3} m", "sag": "6 m"} for k in range(12)]
    unbalance = {"current": "600 A", "states": "standard", "limit": limit} | NETWORKS
    uncertainty = {name: RANGES[name] for name in inputs} | {"samples": 150}
    document = listed(*structures, neighbours=[neighbour()], unbalance=unbalance, uncertainty=uncertainty)
    return lineparams.sample_uncertainty(Line.from_dict(document))


@pytest.mark.parametrize("inputs", [["earth_resistivity"], ["temperature", "sag"], list(RANGES)])
def test_against_the_full_solution_of_every_sample(inputs, monkeypatch):
    limit = f"{sampled(inputs).worst_percent.percentiles['p50']:.6f} %"  # so that many samples are near it
    quick = sampled(inputs, limit)
    monkeypatch.setattr(samples, "checked_stand_in", lambda *_: None)
    full = sampled(inputs, limit)
    assert ("polynomial" in said(quick), "polynomial" in said(full)) == (
        True,
        False,
    )
    assert quick.passed_percent == full.passed_percent == 50
    assert quick.in_service.worst_percent == pytest.approx(full.in_service.worst_percent, rel=1e-9)
    for found, wanted in zip(quick.to_records(), full.to_records(), strict=True):
        for key in ("p0", "p5", "p50", "p95", "p100"):
            assert found[key] == pytest.approx(wanted[key], rel=1e-3)


def test_networks_alone_need_one_solution_of_the_wires():
    result = sampled(["sending_short_circuit_power"])
    assert (result.worst_percent.most_important, "method" in codes(result)) == ("sending_short_circuit_power", False)


@pytest.mark.parametrize(("function", "holds"), [(np.exp, True), (lambda x: 1 + abs(x - 0.4), False)])
def test_it_is_refused_where_it_misses(function, holds):
    shares = np.random.default_rng(1).random((500, 2))
    exact = function(shares[:, :1]) + shares[:, 1:]
    found = stand_in.checked_stand_in(shares, exact.__getitem__, lambda k, estimate: abs(estimate[0] / exact[k, 0] - 1))
    assert bool(found) == holds
    if found:
        assert np.array([found.at(row) for row in shares]) == pytest.approx(exact, rel=1e-3)
