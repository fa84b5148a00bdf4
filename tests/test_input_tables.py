"""Tables and typed numbers, however they were saved."""

import random
import zipfile

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QDate
from support import column, same
from zssim.zssim_plugin.core.errors import ZssimError
from zssim.zssim_plugin.core.progress import Progress
from zssim.zssim_plugin.gis import parsing
from zssim.zssim_plugin.gis.demands import DEMAND_COLUMNS, demand_by_zone
from zssim.zssim_plugin.gis.sheets import decode, text_sheets
from zssim.zssim_plugin.gis.tables import matrix_table, read_table

CLEAN = "year,hectares,note\n2002,12.5,año\n2004,7.5,\n"
YEARLY = [6, 7, 3, 4]  # 6.25, 12.5, 16.25 and 20 to date


def assert_reads_clean(desk, table):
    result = desk.simulate(DEMAND_TABLE=table, TABLE=desk.path("years.csv"))
    assert column(result["TABLE"], "new_cells") == YEARLY
    same(result.map, desk.simulate(DEMAND_TABLE=desk.text("clean.csv", CLEAN)).map)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *((CLEAN, encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")),
        ("year;hectares\r\n2002;12,5\r\n2004;7,5\r\n", "cp1252"),
        ('year,hectares\r2002,"12,5"\r2004,"7,5"', "utf-8"),
        ("sep=;\nAño;Hectáreas\n2002;12,500\n2004;7,5\n", "cp1252"),
        ("year\thectares\n2002\t12.5\n2004\t7.5\n", "utf-16"),
        ("Demand for land, by year; draft\n\n HECTARES , Year \n\n12.5,2002\n,\n7.5,2004\n\n", "utf-8"),
        ("year,hectares\n2002-01-01,1.25e1\n31/12/2004,+7.50\n", "utf-8"),
    ],
)
def test_a_demand_table_however_it_was_saved(desk, text, encoding):
    path = desk.text("saved.csv", text, encoding)
    assert_reads_clean(desk, path)
    layer = QgsVectorLayer(path, "saved")
    if layer.isValid():
        assert_reads_clean(desk, QgsProject.instance().addMapLayer(layer).id())


def workbook(path, sheets):
    """An xlsx as Excel lays it out. A tuple is a date, as days since 1899."""
    main, relations = (
        "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
        "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
    )

    def cell(name, value):
        if isinstance(value, str):
            return f'<c r="{name}" t="inlineStr"><is><t>{value}</t></is></c>'
        return (
            f'<c r="{name}" s="1"><v>{value[0]}</v></c>'
            if isinstance(value, tuple)
            else f'<c r="{name}"><v>{value}</v></c>'
        )

    with zipfile.ZipFile(path, "w") as book:
        kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
        book.writestr(
            "[Content_Types].xml",
            f'<Types><Override PartName="/xl/worksheets/sheet0.xml" ContentType="{kind}"/></Types>',
        )
        names = "".join(f'<sheet name="{name}" sheetId="{k + 1}" r:id="r{k}"/>' for k, name in enumerate(sheets))
        book.writestr(
            "xl/workbook.xml", f'<workbook xmlns="{main}" xmlns:r="{relations}"><sheets>{names}</sheets></workbook>'
        )
        links = "".join(
            f'<Relationship Id="r{k}" Type="{relations}/worksheet" Target="worksheets/sheet{k}.xml"/>'
            for k in range(len(sheets))
        )
        book.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{links}</Relationships>")
        book.writestr(
            "xl/styles.xml", '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>'
        )
        for k, table in enumerate(sheets.values()):
            body = "".join(
                f'<row r="{n}">{"".join(cell(f"{c}{n}", v) for c, v in zip("ABC", row))}</row>'
                for n, row in enumerate(table, 1)
                if row
            )
            book.writestr(
                f"xl/worksheets/sheet{k}.xml", f'<worksheet xmlns="{main}"><sheetData>{body}</sheetData></worksheet>'
            )
    return path


def test_xlsx_with_a_title_dates_and_several_sheets(desk):
    sheets = {
        "Notes": [["Read me"]],
        "Low": [["Demand"], [], ["Year", "Hectares"], [(37257,), 12.5], [2004, "7,5"]],
        "High": [["year", "hectares"], [2004, 100]],
    }
    path = workbook(desk.path("demand.xlsx"), sheets)
    assert_reads_clean(desk, path)
    assert desk.simulate(DEMAND_TABLE=f"{path}|layername=High")["NEW_CELLS"] == 100


def test_any_table_layer_with_its_selection(desk):
    layer = QgsProject.instance().addMapLayer(
        QgsVectorLayer("None?field=Year:date&field=hectares:double", "plan", "memory")
    )
    for year, hectares in ((2002, 12.5), (2003, 999.125), (2004, 7.5)):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([QDate(year, 1, 1), hectares])
        layer.dataProvider().addFeature(feature)
    layer.selectByExpression("hectares < 100")
    assert_reads_clean(desk, QgsProcessingFeatureSourceDefinition(layer.id(), True))


def test_weights_and_changes_come_from_files_too(desk):
    factor = desk.raster("precio, 地价 é", np.random.default_rng(1).random((12, 12)))
    typed = desk.simulate(FACTORS=[factor], FACTOR_WEIGHTS='"precio, 地价 é",0.05', CHANGES="2002,DEMAND,9")
    stored = desk.simulate(
        FACTORS=[factor],
        FACTOR_WEIGHTS_TABLE=desk.text("w.csv", "Layer;Weight\nPRECIO, 地价 É;0,05\n", "utf-16"),
        CHANGES_TABLE=desk.text("c.csv", "year;parameter;value\n2002;demand;9,0\n"),
    )
    same(stored.map, typed.map)
    assert stored["NEW_CELLS"] == 24


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('year,hectares\n2004,"1,500"\n', ["row 2", "“1,500” is ambiguous", "1500"]),
        ("year;hectares\n2004;1,500\n", ["ambiguous"]),
        ("year;hectares\n2004;1.500\n", ["ambiguous"]),
        ("year,hectares\n2004,12,5\n", ["row 2 has more values"]),
        ("year,hectares\n2002,-4\n2003,\nsoon,1\n", ["row 2", "negative", "row 3", "row 4", "not a year"]),
        ("year,hectares\n2002,4\n2002,5\n", ["given twice"]),
        ("when,acres\n2002,4\n", ["year, hectares", "“when”, “acres”"]),
        ("year,hectares\n", ["no rows"]),
        ("", ["no header"]),
    ],
)
def test_a_doubtful_table_is_refused_with_its_row(desk, text, words):
    desk.refuse("simulate", "“demand.csv”", *words, **desk.growth(DEMAND_TABLE=desk.text("demand.csv", text)))


def test_a_damaged_workbook_is_named(desk):
    path = desk.folder / workbook(desk.path("demand.xlsx"), {"A": [["year", "hectares"], [2004, 1]]})
    path.write_bytes(path.read_bytes()[:700])
    desk.refuse("simulate", "“demand.xlsx” cannot be read", **desk.growth(DEMAND_TABLE=path))


def test_typed_numbers_and_years(desk):
    assert desk.simulate(DEMAND="2,5", START_YEAR="2000-01-01", END_YEAR="2004")["NEW_CELLS"] == 10
    assert desk.simulate(DEMAND=1.125)["NEW_CELLS"] == 5
    desk.refuse("simulate", "DEMAND", "ambiguous", **desk.growth(DEMAND="1,500"))


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["1,500", "2,5"], [1.5, 2.5]),
        (["1,500", "2.5"], [1500, 2.5]),
        (["1.500", "2,5"], [1500, 2.5]),
        (["1,500", "1,200,000"], [1500, 1_200_000]),
        (["1.500", "0.125", "−3"], [1.5, 0.125, -3]),
        (["1 234,5", "1.234,5", "1'234"], [1234.5, 1234.5, 1234]),
        (["1,20,000.5", ".5", "5."], [120_000.5, 0.5, 5]),
    ],
)
def test_a_column_settles_its_decimal_mark(texts, expected):
    assert [parsing.parse_number(text, "", parsing.decimal_mark(texts)) for text in texts] == expected


PIECES = [
    *"0123456789" * 2,
    *",;.-+ \t\n\r\"'eE|#=%{}\0\\",
    "year",
    "hectares",
    "zone",
    "nan",
    "inf",
    "1e999",
    "2030",
    "½",
    "²",
    "٣",
    "－",
    "\ufeff",
    "é",
    "9" * 400,
]


@pytest.mark.parametrize("seed", range(20))
def test_arbitrary_text_gives_a_value_or_our_own_error(seed):
    chance = random.Random(seed)

    def text(most):
        return "".join(
            chance.choice(PIECES) if chance.random() < 0.97 else chr(chance.randrange(0x11000))
            for _ in range(chance.randrange(most))
        )

    def table(data):
        return demand_by_zone(read_table(text_sheets(decode(data, "t", Progress())), DEMAND_COLUMNS, "t"))

    outcomes = set()
    for _ in range(300):
        body = chance.choice(["", "year,hectares\n", "zone;year;hectares\n"]) + text(25)
        for parse, is_sound in (
            (lambda: parsing.parse_number(text(6), "n", chance.choice([None, "", ".", ","])), np.isfinite),
            (lambda: parsing.parse_year(text(6), "y"), lambda year: 0 <= year <= 9999),
            (lambda: parsing.parse_classes(text(8), "c"), lambda classes: all(a <= b for a, b in classes.ranges)),
            (
                lambda body=body: table(body.encode(chance.choice(["utf-8", "utf-16", "cp1252"]), "replace")),
                lambda parts: isinstance(parts, dict),
            ),
            (lambda: table(chance.randbytes(chance.randrange(40))), lambda parts: isinstance(parts, dict)),
            (
                lambda: demand_by_zone(
                    matrix_table([text(4) for _ in range(chance.randrange(5))], DEMAND_COLUMNS[:2], "m")
                ),
                lambda parts: isinstance(parts, dict),
            ),
        ):
            try:
                assert is_sound(parse())
                outcomes.add("value")
            except ZssimError as error:
                assert str(error)
                outcomes.add("error")
    assert outcomes == {"value", "error"}
