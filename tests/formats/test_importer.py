"""What both imports share: knowing a file by its content, the size limit, and surviving any damage to it."""

import json
import random

import pytest
from samples import EXAMPLES, PORTAL, mutated

import lineparams


@pytest.mark.parametrize(("source", "name"), [("feeder.dss", "in.atp"), ("h-frame.atp", "in.dss")])
def test_a_file_is_known_by_its_content(source, name, run, write):
    assert run("import", write(name, (EXAMPLES / source).read_text()), "-o", "line.yaml").status == 0


@pytest.mark.parametrize("content", [PORTAL, "", "a,b\n1,2\n", "New towers are planned.\n", bytes(range(128))])
def test_a_file_of_neither_kind_is_told_so(content, run, write):
    outcome = run("import", write("in.dss", content), "-o", "line.yaml")
    assert outcome.status == 2
    assert "is neither an OpenDSS script" in outcome.err


def test_the_limit_on_size(run, write):
    assert "20 MB" in run("import", write("in.atp", "LINE CONSTANTS\n" + "C\n" * 10**7), "-o", "line.yaml").err


def with_columns_overtyped(text, seed):
    """Which keeps the other fields of a card in their places."""
    chance, lines = random.Random(seed), text.split("\n")
    for _ in range(chance.randint(1, 3)):
        row, column = chance.randrange(len(lines)), chance.randrange(78)
        junk = chance.choice([" ", "      ", "-", ".", "0", "0.", "9", "99", "E9", "E-9", "x", "{"])
        lines[row] = lines[row][:column].ljust(column) + junk + lines[row][column + len(junk) :]
    return "\n".join(lines)


@pytest.mark.parametrize(
    ("name", "mutate"),
    [
        ("feeder.dss", mutated),
        ("h-frame.atp", mutated),
        ("h-frame.atp", with_columns_overtyped),
        ("corridor.yaml", with_columns_overtyped),
    ],
)
def test_a_mutated_file_gives_a_line_file_with_finite_results_or_a_fault(name, mutate, run, write, tmp_path):
    source, results = EXAMPLES / name, 0
    if source.suffix == ".yaml":  # for the labels of an export
        run("export", source, "--to", "atp", "-o", source := tmp_path / "whole.atp")
    text = "$PUNCH".join(source.read_text().split("$PUNCH")[:2])
    for seed in range(150):
        outcome = run("import", write("mutant", mutate(text, seed)), "-o", "line.yaml")
        if outcome.status == 0:
            json.dumps(lineparams.calculate(lineparams.load("line.yaml")).to_dict(), allow_nan=False)
            results += 1
        else:
            assert (outcome.status, "mutant" in outcome.err) == (2, True), seed
    assert 10 < results < 140
