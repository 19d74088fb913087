"""A command reads, validates and solves each thing once."""

import pytest
from samples import EXAMPLES, PORTAL, example, portal

from lineparams.formats import file_kinds
from lineparams.model.conductor import Conductor
from lineparams.model.thermal.rating import RatingKeys
from lineparams.model.tower import Tower
from lineparams.studies.electrical import matrices


@pytest.fixture
def calls(monkeypatch):
    """Gives the list that each call of a function adds its arguments to."""

    def watch(owner, name):
        seen, function = [], getattr(owner, name)
        monkeypatch.setattr(owner, name, lambda *own, **keywords: (seen.append(own), function(*own, **keywords))[1])
        return seen

    return watch


def test_check_parses_each_file_of_a_folder_once(run, write, calls):
    write("lines/a.yaml", PORTAL)
    write("lines/company.yaml", example("company"))
    parsed = calls(file_kinds, "parse_yaml")
    outcome = run("check", "lines", "lines/a.yaml")
    assert (outcome.status, len(parsed)) == (0, 2)
    assert "passed over" in outcome.err


@pytest.mark.parametrize("flags", [["--to", "opendss"], ["--to", "psse", "--exact-pi"]])
def test_an_export_solves_the_matrices_once(flags, run, write, calls):
    solved = calls(matrices, "phase_matrices")
    assert run("export", write("line.yaml", PORTAL), *flags, "-o", "out.txt").status == 0
    assert len(solved) == 1


def test_a_rating_file_is_validated_once(run, calls):
    validated = calls(RatingKeys, "model_validate")
    assert run("rate", EXAMPLES / "thermal/drake.yaml").status == 0
    assert len(validated) == 1


def test_an_entry_is_validated_once_however_it_is_spelt(run, write, calls):
    conductors, towers = calls(Conductor, "model_validate"), calls(Tower, "model_validate")
    sections = [{"length": "1 km", "conductor": name} for name in ("phase", "PHASE", "ACSR 490/65", "490/65")]
    line = write("line.yaml", portal(sections=sections, libraries=str(EXAMPLES / "company.yaml")))
    assert run("calc", line).status == 0
    assert (len(conductors), len(towers)) == (3, 1)
