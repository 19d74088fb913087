"""How the import reads a script's connections: its route, phases, circuits and voltage."""

import numpy as np
import opendss_peer as peer
import pytest

import lineparams

PARTS = """\
new wiredata.p diam=30 gmrac=12 rac=0.06 runits=km radunits=mm gmrunits=mm
new linegeometry.g nconds=3 nphases=3
~ cond=1 wire=p x=-7 h=18 units=m
~ cond=2 wire=p x=0 h=18
~ cond=3 wire=p x=7 h=18
new linegeometry.one nconds=1 nphases=1 cond=1 wire=p x=0 h=10 units=m
"""
HEAD = "set defaultbasefrequency=50\nnew circuit.c basekv=110 bus1=s\nset earthmodel=fullcarson\n" + PARTS


def overhead(name, first, second, km=1, more=""):
    return f"new line.{name} bus1={first} bus2={second} geometry=g length={km} units=km {more}\n"


@pytest.fixture
def imported(run, write):
    def import_script(text, *flags):
        outcome = run("import", write("in.dss", text), "-o", "line.yaml", *flags)
        assert outcome.status == 0, outcome.err
        return lineparams.load("line.yaml"), outcome.err

    return import_script


def names(line):
    return "".join(section.name for section in line.sections)


FEEDER = (
    HEAD
    + overhead("c", "v", "t", 4)
    + overhead("b", "t", "u", 2)
    + overhead("a", "s", "t")
    + "new line.lateral bus1=u.2 bus2=w.2 geometry=one length=30 units=km\n"
    + "new line.cable bus1=v bus2=x r1=0.1 x1=0.1 length=2\n"
    + overhead("d", "x", "y")
)


def test_a_branched_feeder_gives_its_longest_three_phase_run_and_says_so(imported):
    line, warnings = imported(FEEDER)
    assert names(line) == "ac"
    assert all(words in warnings for words in ("longest three-phase", "leaves out b, lateral and d", "--from BUS"))


@pytest.mark.parametrize(
    ("flags", "route"),
    [
        ("--from u --to V", "bc"),
        ("--from v --to s", "ca"),
        ("--from u", "bc"),
        ("--to u", "cb"),
        ("--section b --section a", "ba"),
        ("--from u --to w", "lateral"),
    ],
)
def test_another_route_is_chosen(flags, route, imported):
    assert names(imported(FEEDER, *flags.split())[0]) == route


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--section a --section d", "does not join"),
        ("--section a --section b --section c", "does not join"),
        ("--from s --to y", "line.cable has no overhead geometry"),
        ("--from s --to w", "do not all carry the same phases"),
        ("--from nowhere", "is no bus"),
        ("--from s --section a", "choose the route in one way"),
    ],
)
def test_a_route_that_does_not_join_is_refused(flags, words, run, write):
    outcome = run("import", write("in.dss", FEEDER), "-o", "line.yaml", *flags.split())
    assert outcome.status == 2
    assert words in outcome.err


@pytest.mark.parametrize("command", ["open line.b 1", "disable line.b", "line.b.enabled=no", "batchedit line.b en=n"])
def test_a_line_that_is_switched_off_ends_the_route(command, imported):
    script = HEAD + overhead("a", "s", "t", 5) + overhead("b", "t", "u") + command
    assert names(imported(script)[0]) == "a"


def test_without_a_source_rising_nodes_are_the_phases_and_a_warning_says_so(imported):
    line, warnings = imported(HEAD + overhead("a", "m.13.11.12", "n.13.11.12"))
    assert line.sections[0].phasing == ("CAB",)
    assert "no source reaches nodes 11, 12 and 13" in warnings


def test_a_phase_is_traced_through_a_transformer_which_gives_the_voltage(imported):
    script = HEAD + "new transformer.t buses=[s m.7.6.5] kvs=[110 22]\n" + overhead("a", "m.5.6.7", "n")
    line, warnings = imported(script)
    assert (line.sections[0].phasing, line.voltages) == (("CBA",), (22e3,))
    assert "no source" not in warnings


@pytest.mark.parametrize(
    "setting", ["new circuit.c\nset basefrequency=50", "new circuit.c\nset freq=50", "new circuit.c frequency=50"]
)
def test_each_way_to_set_the_frequency(setting, imported):
    assert imported(f"{setting}\n{PARTS}")[0].frequency == 50


def test_a_bundle_as_one_wire_has_the_capacitance_of_its_capradius(imported):
    script = HEAD.replace("gmrac=12", "gmrac=69.3 capradius=77.5") + overhead("a", "s", "t")
    ours = lineparams.calculate(imported(script)[0]).line
    peer.commands("clear", *script.splitlines(), "solve")
    z, c = peer.line_matrices("a")
    np.testing.assert_allclose(ours.x_ohm_per_km, z.imag * 1e3, rtol=2e-4)
    np.testing.assert_allclose(ours.c_nf_per_km, c * 1e12, rtol=3e-4, atol=0.02)


def test_deri_takes_rdc_and_works_out_the_skin_effect(imported):
    script = HEAD.replace("fullcarson", "deri").replace("rac=0.06", "rdc=0.05 rac=0.075") + overhead("a", "s", "t")
    ours = lineparams.calculate(imported(script)[0]).line
    peer.commands("clear", *script.splitlines(), "solve")
    np.testing.assert_allclose(ours.r_ohm_per_km, peer.line_matrices("a")[0].real * 1e3, rtol=2e-4)


@pytest.mark.parametrize(
    "text",
    [
        overhead("old", "s", "t", 9) + "clear\n" + HEAD + overhead("a", "s", "t", 2),
        overhead("old", "s", "t", 9) + "clearall\n" + HEAD + overhead("a", "s", "t", 2),
        overhead("a", "s", "t", 9) + "new load.l bus1=t\nset object=line.a\n~ length=2",
        "var @km=2\n" + overhead("a", "s", "t", "@km"),
        overhead("a", "s", "t", 2, "\0"),
        "cd Parts\nredirect line.dss",
        "compile parts/empty.dss\nredirect line.dss",
        "redirect parts/empty.dss\nredirect parts/line.dss",
        "new cndata.cn k=13\nnew linegeometry.c nconds=1 nphases=1 cncable=cn h=-1\nredirect parts/line.dss",
    ],
    ids=["clear", "clearall", "set object", "var", "NUL", "cd", "compile", "redirect", "unused cable"],
)
def test_commands_are_taken_as_opendss_takes_them(text, imported, write):
    write("parts/line.dss", overhead("a", "s", "t", 2))
    write("parts/empty.dss", "! nothing")
    line, _ = imported(HEAD + text)
    assert (names(line), line.length) == ("a", 2000)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (overhead("a", "s", "t") + "new line.b like=a bus1=t bus2=u", "like=a is taken to copy"),
        (overhead("a", "s", "t", more="rho=3000") + overhead("b", "t", "u"), "the last rho"),
        ("set frequency=16.7\n" + overhead("a", "s", "t"), "OpenDSS ignores the GMR"),
        (overhead("a", "s", "t") + "new line.j bus1=t bus2=u switch=y\n" + overhead("b", "u", "v"), "through j"),
        (overhead("a", "s", "t") + "reduce", "reduce is not carried out"),
    ],
    ids=["like", "rho", "low frequency", "jumper", "reduce"],
)
def test_where_opendss_does_otherwise_a_warning_says_so(text, words, imported):
    assert words in imported(HEAD + text)[1]
