"""Tower schedules."""

import io
import zipfile

import pytest
from samples import example, portal, refusal, said, workbook

import lineparams

PLAIN = "name,length [m],sag [m]\na,300.5,7\nb,1250,8.25\nc,410,\n"


@pytest.fixture
def load(write):
    def load_schedule(content, name="spans.csv", document=None):
        write(f"project/{name}", content)
        return lineparams.load(write("project/line.yaml", (document or portal()) | {"sections": name}))

    return load_schedule


def spans(line):
    return [(section.length, section.parts[0].sags[0]) for section in line.sections]


@pytest.mark.parametrize(
    "text",
    [
        PLAIN,
        "Tower schedule;;\nrev. 3\n\nName;LENGTH (m);Sag, m\na;300,5;7\n;;\nb;1 250;8,25\nc;410;\n",
        "sep=;\nlength_m;sag in m\n300.5;7\n1250;8.25\n410;\n",
        "length\tsag\n300.5 m\t7 m\n1.25 km\t825 cm\n410 m\t\n",
        'length [km],sag [m]\n"0,3005",7\n"1,250","8,25"\n410 m,\n',
        "name,length,sag\n,[m],[m]\na,300.5,7\nb,1250,8.25\nc,410,\n",
        PLAIN.replace("b,", "name,length [m],sag [m]\nb,"),
        *(PLAIN + f"{label},1960.5,\n" for label in ("Total", "TOTAL LENGTH:", "Celkem", "", "Total for the new line")),
        *(PLAIN + f"{label},2000,\n" for label in ("Sum", "Total length (m)", "Délka celkem", "Overall")),
        PLAIN + "Total,1960.5,\nAverage,653.5,7.6\nMax,1250,\n".replace("7.6", ""),
        PLAIN.replace("a,", "Whole line,1960.5,\nSection A,,\na,") + "Prepared by:\n",
        PLAIN.replace("c,", "Subtotal,1550.5,\nc,") + "\nPrepared for the design review\n",
        "no.,length [m],sag [m],remarks\n1,300.5,7,total rebuild\n2,1250,8.25,\n3,410,,\nTotal,1960.5,,\n",
    ],
)
def test_the_same_spans_however_they_are_written(text, load):
    assert spans(load(text)) == [(300.5, 7), (1250, 8.25), (410, 0)]


def test_what_is_left_out_is_named(load):
    warnings = said(load("length [m],Remarks,GPS\n300,wet,49.1\n310,,\nTotal,,\n"))
    assert "the columns 'Remarks', 'GPS'" in warnings
    assert "spans.csv:4: row 4: is a totals row" in warnings


def test_sections_that_happen_to_add_up_are_kept(load):
    assert len(load("length [km],tower\n10,portal\n20,portal\n30,portal\n60,portal\n").sections) == 4
    assert len(load("name;length [km];sag [m]\nA;10;7\nB;20;8\nC;30;\n").sections) == 3


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (PLAIN.replace("8.25", "much"), "spans.csv:3: sag (row 3, column C): 'much' is not a length"),
        (PLAIN.replace("410", ""), "length (row 4, column B): is missing"),
        (PLAIN.replace("length [m]", "length"), "has no unit; write the heading like length [m]"),
        (PLAIN.replace("[m],", "[kg],"), "'kg' is not a unit of a length"),
        (PLAIN.replace("sag [m]", "earth_resistivty [ohm m]"), "write earth_resistivity"),
        (PLAIN.replace("sag [m]", "sag 2 [m]"), "one column sag"),
        (PLAIN.replace("name", "length [km]"), "repeats column A"),
        (PLAIN.replace("300.5", "300,5"), "more cells than there are headings"),
        (PLAIN.replace("b,", '"b,'), "never closed"),
        ("length [m];sag [m]\n1,200;7\n", "comma in 1,200 is ambiguous"),
        ("length [m];sag [m]\n1.200;7,5\n", "point in 1.200 is ambiguous"),
        ("length [m]\n300\n310\n320\n930\n", "is the sum of other rows"),
        ("name;length [m]\n1;350\n2;410\nTension section 1;760\n3;290\n", "row 4, column B): is the sum of other rows"),
        ("name;length [m]\nAll of it;1050\n1;350\n2;410\n3;290\n", "row 2, column B): is the sum of other rows"),
        ("length [m];sag [m]\n300;5\n300;5\n600;\n320;5\n", "is the sum of other rows"),
        (PLAIN + "Total of the old route,2000,\n", "labelled like a total"),
        (PLAIN.replace("b,", "Suma,"), "labelled like a total"),
        ("length [m];phasing;;tower\n300;ABC;CBA;portal\n", "column C has no heading, and may belong to phasing"),
        (PLAIN.replace("a,", ",km,m\na,"), "the unit 'km' is not its heading's m"),
        ("a,b\n1,2\n", "no row of headings"),
        ("length [m]\n", "has no spans"),
        pytest.param("length [m]\n" + "300\n" * 100_001, "limit of 100,000", id="too many"),
    ],
)
def test_faults_give_the_row_and_column(text, words, load):
    assert words in refusal(load, text)


def test_a_cell_can_hold_a_value_for_each_circuit(load):
    text = (
        "length [m];phasing;sag [m];bundle count;bundle spacing [mm]\n300;ABC/CBA;7 | 8;3 | 2;400\n300;[BCA, CAB];7;;\n"
    )
    first, second = load(text, document=example("donau")).cross_sections
    assert (first.layout.phasing, first.sags) == (("ABC", "CBA"), (7, 8))
    assert [circuit.bundle.size for circuit in first.layout.circuits] == [3, 2]
    assert second.layout.phasing == ("BCA", "CAB")


def test_marks_are_the_sites_at_the_far_ends(load):
    assert load("length [m],transposition site\n300,\n310,x\n320,no\n335,yes\n").transposition_sites == (610,)
    assert load("length [m],transposition site\n300,\n310,\n").transposition_sites == ()


ROWS = [["Schedule"], [], ["Name", "Length [m]", "Sag [m]"], ["a", 300.5, 7], [240, 1250, None], ["c", 410, None]]


def test_a_workbook_with_a_cover_sheet_merged_cells_and_a_total(load):
    def change(book):
        book.active.merge_cells("C4:C5")
        book.create_sheet("Cover", 0).append(["Project"])

    line = load(workbook([*ROWS, ["Total", "=SUM(B4:B6)"]], change), "spans.xlsx")
    assert spans(line) == [(300.5, 7), (1250, 7), (410, 0)]
    assert line.sections[1].name == "240"


def test_a_merged_heading_is_read_and_a_merged_length_is_not_counted_twice(load):
    rows = [["Length [m]", "Coordinates"], [None, "E", "N"], [350, 1, 2], [None, 3, 4]]
    assert spans(load(workbook(rows[:3], lambda book: book.active.merge_cells("A1:A2")), "spans.xlsx")) == [(350, 0)]
    merged = workbook([rows[0], *rows[2:]], lambda book: book.active.merge_cells("A2:A3"))
    assert "would count twice" in refusal(load, merged, "spans.xlsx")


@pytest.mark.parametrize("number_format", ['0.0,"k"', '0.000, "km"'])
def test_a_format_that_shows_thousands_does_not_change_the_stored_length(number_format, load):
    def change(book):
        book.active["A2"].number_format = number_format

    assert spans(load(workbook([["Length [m]"], [12000]], change), "spans.xlsx")) == [(12000, 0)]


def test_a_merged_length_with_its_unit_in_the_format_is_not_counted_twice(load):
    def change(book):
        book.active["A2"].number_format = '0 "m"'
        book.active.merge_cells("A2:A3")

    merged = workbook([["Length", "Sag [m]"], [350, 7], [None, 8]], change)
    assert "would count twice" in refusal(load, merged, "spans.xlsx")


def test_a_formula_without_a_value_is_not_an_empty_cell(load):
    assert "sag (row 7, column C): is a formula" in refusal(load, workbook([*ROWS, ["d", 5e3, "=C4"]]), "spans.xlsx")


def test_a_broken_or_huge_workbook_is_refused(load):
    assert "not a readable workbook" in refusal(load, workbook(ROWS)[:900], "spans.xlsx")
    data = io.BytesIO(workbook(ROWS))
    with zipfile.ZipFile(data, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive, archive.open("pad", "w") as pad:
        for _ in range(201):
            pad.write(bytes(1_000_000))
    assert "unpacks to over the limit" in refusal(load, data.getvalue(), "spans.xlsx")


def test_the_output_stays_short_for_many_spans(run, write):
    write("spans.csv", "length [m],sag [m]\n" + "".join(f"{30 + k % 7},{17 + k / 1e4}\n" for k in range(3000)))
    outcome = run("calc", write("line.yaml", portal(sections="spans.csv")))
    assert outcome.status == 0
    assert len((outcome.out + outcome.err).splitlines()) < 35
    assert "and 2999 more like it" in outcome.err


def test_one_omission_is_one_fault(load):
    message = refusal(
        load, "length [m]\n" + "300\n" * 50, document=portal(defaults={"tower": "portal", "conductor": "phase"})
    )
    assert "\n" not in message
    assert message.endswith("here or in defaults (and in 49 more places, the last on line 51)")
