"""Results in a process pool, at a prompt, in a notebook and in a DataFrame."""

import multiprocessing
import pickle
from collections.abc import Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from html import escape
from xml.etree import ElementTree

import pandas as pd
import pytest
from samples import AWKWARD_NAMES, EXAMPLES, awkward_line, calculate, example, portal, study_results

import lineparams
from lineparams import thermal
from lineparams.studies.result import Result, members

RATED = {"standard": "ieee738", "max_temperature": "80 degC", "emissivity": 0.5, "absorptivity": 0.5}
RATED["weather"] = {"air_temperature": "35 degC", "wind_speed": "0 m/s", "irradiance": "900 W/m2"}


def parts(value):
    if isinstance(value, Result):
        yield value
        value = dict(members(value))
    if isinstance(value, Mapping | Sequence) and not isinstance(value, str):
        for item in value.values() if isinstance(value, Mapping) else value[:3]:
            yield from parts(item)


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    """Every result, and each of its parts."""
    others = [
        lineparams.calculate(lineparams.load(EXAMPLES / "surveyed.yaml")),
        calculate(portal(rating=RATED)),
        calculate(portal(unbalance=None, sections=[{"length": "1 km", "phasing": "-B-"}])),
        thermal.rate(thermal.load(EXAMPLES / "thermal/earth-wire.yaml")),
    ]
    return [part for own in (*study_results(tmp_path_factory.mktemp("export")), *others) for part in parts(own)]


def test_the_samples_hold_every_public_result(results):
    public = [getattr(module, name) for module in (lineparams, thermal) for name in module.__all__]
    assert {own for own in public if isinstance(own, type) and issubclass(own, Result)} <= set(map(type, results))


def test_every_result_can_be_pickled(results):
    for result in results:
        assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()


def test_inputs_results_and_errors_pass_through_a_process_pool():
    rating = example("thermal/drake")
    rating["site"]["time_zone"] = "Europe/Prague"
    jobs = [
        *((lineparams.calculate, lineparams.load(EXAMPLES / f"{name}.yaml")) for name in ("scheduled", "surveyed")),
        (lineparams.calculate, lineparams.Line.from_dict(portal(rating=RATED | {"current": "rated"}))),
        (thermal.rate, thermal.Rating.from_dict(rating)),
        (thermal.rate_busbar, thermal.load_busbar(EXAMPLES / "thermal/busbar.yaml")),
    ]
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        for study, model in jobs:
            assert pool.submit(study, model).result().to_dict() == study(model).to_dict()
        assert pool.submit(lineparams.load, EXAMPLES / "scheduled.yaml").result().to_dict() == jobs[0][1].to_dict()
        assert pool.submit(lineparams.Line.from_dict, portal(frequency="50")).exception().faults == (
            "frequency: 50 has no unit; write it like 50 Hz",
        )


def test_every_result_prints_in_a_few_lines(results):
    for result in results:
        assert str(result) == repr(result)
        assert len(repr(result)) < 1000
        assert repr(result).count("\n") < 12


def test_a_calculation_prints_its_values_its_verdict_and_that_it_warns():
    document = example("failing")
    document["defaults"]["earth_resistivity"] = document["sections"][0]["earth_resistivity"] = "200000 ohm m"
    result = lineparams.calculate(lineparams.Line.from_dict(document))
    for wanted in ("FAIL", f"{result.unbalance.worst_percent:.3f} %", f"{result.line.circuits[0].x1_ohm_per_km:.5g}"):
        assert wanted in repr(result)
        assert wanted in result._repr_html_()
    assert repr(result).endswith("1 warning: see .warnings")
    assert escape(result.warnings[0]) in result._repr_html_()


def test_a_long_result_says_that_rows_are_left_out():
    result = lineparams.sweep(lineparams.Line.from_dict(portal()), length_km=range(1, 41))
    assert [text.count("40 rows in all") for text in (repr(result), result._repr_html_())] == [1, 1]
    assert [line.split()[0] for line in repr(result).splitlines()[4:10]] == ["1", "2", "3", "...", "39", "40"]


def test_every_result_is_a_table_in_a_notebook(results):
    for result in results:
        assert ElementTree.fromstring(result._repr_html_()).findall("table/tr/td")


@pytest.mark.parametrize("name", AWKWARD_NAMES)
def test_names_stay_text(name):
    result = calculate(awkward_line(name))
    for own in (result, result.sections[0]):
        assert all(line.isprintable() for line in repr(own).split("\n"))
        assert {node.tag for node in ElementTree.fromstring(own._repr_html_()).iter()} == {
            "div",
            "table",
            "tr",
            "th",
            "td",
        }
    assert result.to_records()[0]["name"] == name


def test_records_are_flat_and_alike(results):
    for result in results:
        records = result.to_records()
        assert records[0]
        assert all(list(record) == list(records[0]) for record in records)
        assert {type(value) for record in records for value in record.values()} <= {str, float, int, bool, type(None)}


def test_a_calculation_has_a_record_for_each_circuit():
    document = example("failing", rating=RATED)
    document["unbalance"]["current"] = ["1000 A", "300 A"]
    del document["unbalance"]["states"]
    result = calculate(document)
    frame, cases = pd.DataFrame(result.to_records()), result.unbalance.cases
    assert list(frame.circuit) == [1, 2]
    assert list(frame.x0_ohm_per_km) == [own.x0_ohm_per_km for own in result.line.circuits]
    assert list(frame.k0_re + 1j * frame.k0_im) == [own.k0 for own in result.line.circuits]
    assert list(frame.ampacity_a) == [own.ampacity_a for own in result.rating.circuits]
    assert frame.residual_percent.max() == cases["grid"].worst_percent != frame.residual_percent.min()
    assert list(frame.worst_percent) == [result.unbalance.worst_percent] * 2
    assert list(frame.passed) == [False, False]
    assert list(result.line.couplings[0].to_records()[0].items())[:2] == [("circuit", 1), ("other_circuit", 2)]


def test_the_columns_do_not_depend_on_the_input():
    full = calculate(portal(rating=RATED)).to_records()
    bare = calculate(portal(unbalance=None, sections=[{"length": "1 km", "phasing": "-B-"}])).to_records()
    assert list(bare[0]) == list(full[0])
    assert (len(bare), bare[0]["x1_ohm_per_km"], bare[0]["passed"]) == (1, None, None)
    ratings = [thermal.rate(thermal.load(EXAMPLES / f"thermal/{name}.yaml")) for name in ("emergency", "earth-wire")]
    assert list(ratings[0].to_records()[0]) == list(ratings[1].to_records()[0])


def test_the_other_records_hold_the_results_figures(tmp_path):
    _, unbalance, options, _, swept, spread, export, rating, *_ = study_results(tmp_path)
    frames = [pd.DataFrame(own.to_records()) for own in (unbalance, options, swept, spread, export, rating)]
    assert [len(frame) for frame in frames] == [(3 + 2) * 2 * 2 + 4 * 2, 3, 4 * 2, 2 * 6 + 2, 2, 1]
    assert frames[0].query("decides").residual_percent.max() == unbalance.worst_percent
    assert list(frames[1].query("recommended").towers) == [options.recommended]
    assert list(frames[1].positions_km) == ["", f"{options.plans[1].positions_km[0]:g}", "25; 50"]
    point = frames[2].query("frequency_hz == 400 and circuit == 2").iloc[0]
    assert point.r0_ohm_per_km == swept.points[3].circuits[1].r0_ohm_per_km
    assert point.mode_6_speed_km_per_s == swept.points[3].modes[5].speed_km_per_s
    assert frames[3].set_index("quantity").p95["worst_percent"] == spread.worst_percent.percentiles["p95"]
    assert frames[5].transient_ampacity_a[0] == rating.transient.ampacity_a
