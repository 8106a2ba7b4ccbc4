"""User tables, the figures that a document keeps, and files of positions."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from support.examples import examples

from HoleStandards import core
from HoleStandards.core.standards import user_files
from HoleStandards.core.standards.catalogue import catalogue

TABLE = """kind,chart,size,bore,seat_diameter,seat_depth
flat-head,,M7,7.5,14.7,
socket-cap,Müller,M6,6.8,11.5,6.5
socket-cap,Müller,1/4,0.281,0.44,0.26
"""
POSITIONS = """Tag,X,Y,Unit,Description
A1,10,-10.5,mm,ø6 THRU
B1,1.125,0.5,in,ø8 THRU
"""
TABLE_TWO = """kind,chart,size,A min (mm),A max (mm),C min (mm),C max (mm),B min (mm),Position
map1753,MAP 1753 Table II,M6,6.2,6.35,7.5,7.86,0.5,0.2
"""


def continental(text):
    return text.replace(",", ";").replace(".", ",")


def quoted(text):
    return "".join('"' + line.replace(",", '","') + '"\n' for line in text.splitlines())


def with_header(text, change):
    header, _, rest = text.partition("\n")
    return f"{change(header)}\n{rest}"


SAVED_AS = {
    "clean": str.encode,
    "utf-8 with a mark": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "utf-16 with tabs": lambda text: text.replace(",", "\t").encode("utf-16"),
    "utf-16 with no mark": lambda text: text.encode("utf-16-be"),
    "german excel": lambda text: continental(text).encode("cp1252"),
    "separator hint": lambda text: f"sep=;\n{continental(text)}".encode(),
    "quoted": lambda text: quoted(text).replace(".", ",").encode(),
    "old mac": lambda text: text.replace("\n", "\r").encode(),
    "header case": lambda text: with_header(text, lambda header: header.upper().replace("_", " ")).encode(),
    "title": lambda text: f"Works standard, issue 3\n\n{text}".encode(),
    "blank rows and columns": lambda text: text.replace("\n", ",,\n,,,\n\n").encode(),
    "padded": lambda text: text.replace(",", " , ").encode(),
    "guarded from dates": lambda text: text.replace("1/4", '="1/4"').replace("-10", "'-10").encode(),
}


@pytest.fixture
def save(tmp_path):
    def save(content, name="works.csv"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        user_files.use_folder(tmp_path)
        return tmp_path / name

    yield save
    user_files.use_folder(None)


@pytest.mark.parametrize("form", SAVED_AS)
def test_a_table_reads_the_same_however_it_was_saved(save, form):
    save(SAVED_AS[form](TABLE))
    assert user_files.problems() == []
    assert core.callout(core.hole("flat-head", "M7")) == "⌀7.5 THRU\n⌵ ⌀14.7 +0.5/0 X 90°"
    assert core.callout(core.hole("socket-cap", "M6", table="müller")) == "⌀6.8 THRU\n⌴ ⌀11.5 ↧ 6.5"
    assert core.callout(core.hole("socket-cap", "1/4", table="Müller")) == "⌀.281 THRU\n⌴ ⌀.440 ↧ .260"


def test_a_table_shows_everywhere_and_leaves_the_standard_alone(save):
    save(TABLE)
    assert core.sizes("flat-head")[7:10] == ["M6", "M7", "M8"]
    assert core.sizes("socket-cap", "Müller") == ["M6", "1/4"]
    assert core.options("socket-cap")["table"].choices == ("Müller",)
    assert core.hole("socket-cap", "M6").near.diameter == 11
    assert core.hole("flat-head", "M7", fit="normal").diameter == 7.6
    assert [note.code for note in core.hole("flat-head", "M7").notes] == ["user-table"]
    own = [table for table in catalogue() if table.is_user]
    assert [core.hole(*table.example(0), **table.example_options(0)).diameter for table in own] == [7.5, 6.8]


@pytest.mark.parametrize(
    ("content", "kind", "size", "options", "text"),
    [
        ("size,bore\nM68x6,62", "tapped", "M68x6", {}, "⌀62 THRU\nM68x6-6H THRU"),
        ("size,close,normal\n#12,.221,15/64", "clearance", "#12", {}, "⌀.234 THRU"),
        ("size,seat_diameter\nM7,14", "flat-head", "M7", {}, "⌀7.4 THRU\n⌵ ⌀14 +0.5/0 X 90°"),
        (
            "size,bore,seat_diameter,angle\n#14,1/4,.5,100°",
            "flat-head",
            "#14",
            {},
            "⌀.250 THRU\n⌵ ⌀.500 +.020/-.000 X 100°",
        ),
        ("size,seat_diameter,seat_depth\n1/4,.5,3.81 mm", "button-head", "1/4", {}, "⌀.281 THRU\n⌴ ⌀.500 ↧ .150"),
        ("size,seat_diameter,seat_depth\n1/4,.75,.2", "hex-head", "1/4", {}, "⌀.281 THRU\n⌴ ⌀.750 ↧ .200"),
        (
            "size,series,length,bore,depth\nM3,Own,5,4.2,7",
            "heat-set",
            "M3",
            {"series": "own"},
            "⌀4.2 ↧ 7\nINSTALL M3 HEAT-SET INSERT, 5 LONG\nINSERT SERIES OWN",
        ),
        ("size,tpi,major,bore\nG3,11,87.884,85.5", "pipe", "G 3", {}, "⌀85.5 THRU\nG3 THRU"),
        (
            "size,bore\nM27,27.5",
            "wire-insert",
            "M27",
            {},
            "⌀27.5 THRU\nM27x3-6H STI THRU\nINSTALL M27x3 WIRE INSERT, LONGEST THAT FITS",
        ),
    ],
)
def test_each_kind_can_be_extended(save, content, kind, size, options, text):
    save("kind," + content.replace("\n", f"\n{kind},"))
    assert user_files.problems() == []
    assert core.callout(core.hole(kind, size, **options)) == text


def test_an_owner_can_add_map1753_table_two(save):
    save(TABLE_TWO)
    assert core.options("map1753-counterbore")["fit"].choices == ("normal", "close")
    hole, kept = core.keep("map1753-chamfer", "M6", {"fit": "close"})
    assert core.callout(hole) == "⌀6.2 +0.15/0 THRU\n⌵ ⌀7.5 +0.36/0 X 90° ↧ 0.5 MIN\n⌖|⌀0.2Ⓜ"
    user_files.use_folder(None)
    assert core.keep("map1753-chamfer", "M6", {"fit": "close", "fixed": True}, kept)[0].position_tolerance == 0.1


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        *[("1/4", date, "row 4: ") for date in ("04-Jan", "01. Apr", "1/4/2026", "2026-01-04", "Oct-32", "46026")],
        ("7.5", "07. Mai", "date"),
        ("6.8", "6,8", "semicolons"),
        ("7.5", "-7.5", "row 2: bore"),
        ("7.5", "0", "row 2: bore"),
        ("7.5", "NaN", "not a number"),
        ("7.5", "0.295", "unit"),
        ("7.5,14.7", "14.7,7.5", "seat_diameter"),
        ("14.7,", "14.7,3", "does not apply"),
        ("14.7", "", "needs a value"),
        ("M7,7.5", "M6,6.5", "already bundled"),
        ("1/4,0.281,0.44,0.26", "M6,7,12,7", "row 4: M6 is already"),
        ("flat-head", "rivet", "rivet"),
        ("bore", "boer", "unknown column boer"),
        ("seat_depth", "bore", "twice"),
        ("kind,", "", "no header row"),
        (",,M7", ',",M7', "never closed"),
    ],
)
def test_a_bad_table_is_named_and_harms_no_other(save, old, new, says):
    save(TABLE_TWO, "good.csv")
    save(TABLE.replace(old, new, 1))
    (problem,) = user_files.problems()
    assert problem.startswith("works.csv") and says in problem
    assert "M7" not in core.sizes("flat-head")
    assert core.hole("map1753-chamfer", "M6", fit="close").diameter == 6.2


def test_an_unknown_size_points_to_a_table_that_failed(save):
    save(TABLE.replace("1/4", "04-Jan"))
    for kind, size, options in (("flat-head", "M7", {}), ("socket-cap", "M6", {"table": "Müller"})):
        with pytest.raises(core.HoleError, match="works.csv, row 4"):
            core.hole(kind, size, **options)


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (TABLE + "flat-head,,M7,7.5,14.7,\n" * 2000, "2000 rows"),
        (TABLE + " " * 5_000_000, "5 MB"),
        (TABLE.replace("\n", ",a" * 200 + "\n", 1), "200 columns"),
        (b"PK\x03\x04", "Save it as CSV"),
    ],
    ids=["rows", "bytes", "columns", "workbook"],
)
def test_limits(save, content, says):
    save(content)
    assert says in user_files.problems()[0]


def test_a_missing_folder_and_lock_files_are_no_problem(save, tmp_path):
    save(b"\0\1", "~$works.csv")
    assert user_files.problems() == []
    user_files.use_folder(tmp_path / "none")
    assert user_files.problems() == []


@pytest.mark.parametrize("then", ["changed", "gone"])
def test_kept_figures_outlast_their_table(save, then):
    file = save(TABLE)
    hole, kept = core.keep("flat-head", "M7", {})
    if then == "gone":
        file.unlink()
    save(TABLE.replace("14.7", "15.25"), "works.csv" if then == "changed" else "works.txt")
    assert core.keep("flat-head", "m7", {"depth": None}, kept) == (hole, kept)
    edited, kept = core.keep("flat-head", "M7", {"depth": 20}, kept)
    assert (edited.near.diameter, edited.depth) == (14.7, 20)
    assert core.keep("flat-head", "M6", {}, kept)[0] == core.hole("flat-head", "M6")
    if then == "changed":
        assert core.keep("flat-head", "M7", {})[0].near.diameter == 15.25


def test_kept_figures_outlast_a_change_of_the_bundled_tables():
    older = core.keep("socket-cap", "M6", {})[1].replace('"11"', '"11.2"').replace("11.0", "11.2")
    for options in ({}, {"fit": "close"}):
        assert core.keep("socket-cap", "M6", options, older)[0].near.diameter == 11.2


@pytest.mark.parametrize("kept", ["{", "[]", '{"format": 1}', '{"format": 2}'])
def test_figures_that_cannot_be_read_are_never_replaced_in_silence(kept):
    with pytest.raises(core.HoleError) as caught:
        core.keep("socket-cap", "M6", {}, kept)
    assert caught.value.field == "figures"


def test_a_hole_survives_json():
    hole = core.hole("tapped", "5/8-18", thread_depth=20, entry_chamfer=1, datums="A B")
    text = core.hole_to_json(hole)
    back = core.hole_from_json(json.dumps(json.loads(text) | {"added_later": 1}))
    assert (back, hash(back), back.notes) == (hole, hash(hole), hole.notes)


@pytest.mark.parametrize("form", SAVED_AS)
def test_positions_read_the_same_however_they_were_saved(save, form):
    assert core.read_positions(save(SAVED_AS[form](POSITIONS))) == [(10, -10.5), (28.575, 12.7)]


@pytest.mark.parametrize(
    ("content", "units", "position"),
    [
        ("x,y\n1,2", "in", (25.4, 50.8)),
        ("Y (in);X (mm)\n1;2", "mm", (2, 25.4)),
        ("Pos X,Pos Y,Unit\n1,2,mm", "in", (1, 2)),
        ("1,5;−2\n", "mm", (1.5, -2)),
        ("X,Y\n1.5E+01,1 in", "mm", (15, 25.4)),
        ("X;Y\n1.250;2.5", "mm", (1.25, 2.5)),
        ('X,Y\n"-1,250.5",2', "mm", (-1250.5, 2)),
        ("X;Y\n1.250,5;2\u00a0000", "mm", (1250.5, 2000)),
        ("X;Y\n1'250.5;1 1/2", "mm", (1250.5, 1.5)),
    ],
)
def test_positions(save, content, units, position):
    assert core.read_positions(save(content), units) == [approx(position)]


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("X,Y\n1,2\n\n3,", "row 4: The column y is empty"),
        ("X,Y\n1,inf", "not a number"),
        ("X,Y\n1,1e9", "kilometre"),
        ("X,Y,\n1,5,2", "semicolons"),
        ('X,Y\n"1,250",2', "thousands"),
        ("X;Y\n1.250;2,5", "thousands"),
        ("X,Y,Unit\n1,2,cm", "mm or in"),
        ("Tag,X,Y\nA1,1,2\nTotal,1,2", "sum"),
        ("X,Y\n", "no positions"),
        ("X,Y\n" + "1,2\n" * 20_001, "20000 rows"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_positions(save, content, says):
    with pytest.raises(core.HoleError, match=says):
        core.read_positions(save(content))


def test_positions_need_a_file(tmp_path):
    for path in (tmp_path, tmp_path / "none.csv", None, "\0"):
        with pytest.raises(core.HoleError):
            core.read_positions(path)


@st.composite
def damaged(draw):
    data = bytearray(
        draw(st.sampled_from(list(SAVED_AS.values())))(draw(st.sampled_from([TABLE, TABLE_TWO, POSITIONS])))
    )
    for _ in range(draw(st.integers(1, 3))):
        at = draw(st.integers(0, len(data)))
        junk = st.binary(max_size=4) | st.text('0123456789,;."\n/-e M#', max_size=4).map(str.encode)
        data[at : at + draw(st.integers(0, 4))] = draw(junk)
    return bytes(data)


@examples(300)
@given(content=damaged() | st.binary())
def test_any_file_raises_nothing_but_hole_error(save, content):
    user_files.use_folder(None)
    file = save(content)
    assert bool(user_files.problems()) != bool(user_files.tables())
    try:
        for table in catalogue():
            for index in range(len(table.rows) if table.is_user else 0):
                assert core.callout(core.hole(*table.example(index), **table.example_options(index)))
        assert core.read_positions(file)
    except core.HoleError as error:
        assert error.field


@pytest.mark.parametrize(("kind", "angle"), [("flat-head-100", 100), ("flat-head", 82)])
def test_a_row_without_an_angle_has_its_kinds_at_both_ends(save, kind, angle):
    save(f"kind,chart,size,bore,seat_diameter\n{kind},Works,1/4,0.257,0.507\n")
    hole = core.hole(kind, "1/4", table="Works", far_seat="countersink")
    assert (hole.near.angle, hole.far.angle) == (angle, angle)
    assert hole.far.depth == pytest.approx(hole.near.depth)
