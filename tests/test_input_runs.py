"""What a run says: all its problems at once, what it read, and why nothing grew. And its limits."""

import resource
import subprocess

import pytest
from qgis.core import QgsApplication, QgsPalettedRasterRenderer, QgsProcessingContext
from qgis.PyQt.QtGui import QColor
from support import NORTH, WEST, Log, rows, same, town


def dialog_says(parameters):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("zssim:simulate")
    return algorithm.checkParameterValues({"OUTPUT": "TEMPORARY_OUTPUT", **parameters}, QgsProcessingContext())


def many_problems(desk):
    return desk.growth(
        desk.raster("land", town() + 1),
        URBAN_CLASSES="9",
        END_YEAR=1990,
        DEMAND=-5,
        RADIUS=101,
        ROADS=desk.raster("metres", town() * 250.0),
        PLAN=desk.raster("elsewhere", town(), origin=(WEST + 9000, NORTH)),
    )


WORDS = (
    "There are 6 problems",
    "none of the classes 9",
    "not after the start",
    "negative",
    "limit is 100",
    "Standardise",
    "“elsewhere”",
)


def test_all_problems_are_reported_together(desk):
    desk.refuse("simulate", *WORDS, **many_problems(desk))


def test_and_also_where_no_check_came_first_as_in_a_graphical_model(desk):
    log = Log()
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("zssim:simulate")
    _, succeeded = algorithm.run({**many_problems(desk), "OUTPUT": desk.path("o.tif")}, QgsProcessingContext(), log)
    assert not succeeded
    assert all(word in log.warnings[-1] for word in WORDS)


def test_the_dialog_finds_the_cheap_problems_without_reading_cells(desk):
    accepted, message = dialog_says(desk.growth(END_YEAR=2000))
    assert not accepted
    assert "not after the start year" in message
    assert dialog_says(desk.growth(URBAN_CLASSES="9")) == (True, "")


def test_the_log_says_what_was_read(desk):
    log = desk.simulate(PLAN=desk.raster("zoning", town())).log
    for words in (
        "12 × 12 cells of 100 × 100 m (1 ha)",
        "UTM zone 30N",
        "0 (140 cells), 1 (4 cells)",
        "0.2 × “zoning” (PLAN)",
    ):
        assert words in log


@pytest.mark.parametrize("demand", [0, 0.1])
def test_no_demand_leaves_the_map_unchanged_and_says_why(desk, demand):
    result = desk.simulate(DEMAND=demand)
    same(result.map, town())
    assert "Nothing grew, because the demand is zero or less than half a cell" in result.warnings


def test_no_open_land_says_why(desk):
    result = desk.simulate(EXCLUDED_CLASSES="0")
    assert "Nothing grew, because there is no open land" in result.warnings
    assert "140 were excluded" in result.warnings


@pytest.mark.parametrize(("demand", "shortfall"), [(50, 60), (1e300, 1e13 - 140)])
def test_too_much_demand_fills_the_land_and_reports_the_shortfall(desk, demand, shortfall):
    result = desk.simulate(DEMAND=demand)
    assert result.map.all()
    assert (result["NEW_CELLS"], result["SHORTFALL_CELLS"]) == (140, shortfall)
    assert "shortfall" in result.warnings


def test_a_change_outside_the_run_is_a_warning(desk):
    late, early = (desk.simulate(CHANGES=[year, "DEMAND", 5]) for year in (2004, 1990))
    assert (late["NEW_CELLS"], early["NEW_CELLS"]) == (12, 20)
    assert "outside the run" in late.warnings
    assert "outside the run" in early.warnings


def test_odd_paths_work_on_the_command_line(desk, headless):
    (desk.folder / "año 2030, 武汉").mkdir()
    land, factor = (desk.raster(f"año 2030, 武汉/{name}", town()) for name in ("usos, é 1.5", "坡度 é"))
    parameters = desk.growth(land, FACTORS=factor, FACTOR_WEIGHTS="坡度 é,0.5", DEMAND="2,5")
    assert headless.run("simulate", **parameters, OUTPUT=desk.path("año 2030, 武汉/结果, 1.tif"))["NEW_CELLS"] == 10


def test_markup_and_formulas_in_names_stay_text(desk):
    layer = desk.layer(desk.raster("land", town() + 1), "=1+1 <b>R&D</b>")
    layer.setRenderer(
        QgsPalettedRasterRenderer(
            layer.dataProvider(), 1, [QgsPalettedRasterRenderer.Class(1, QColor("red"), "=SUM(A1) <i>")]
        )
    )
    result = desk.run(
        "evaluate",
        SIMULATED=layer,
        OBSERVED=layer,
        INITIAL=layer,
        MODE=1,
        REPORT=desk.path("r.html"),
        TABLE=desk.path("t.csv"),
    )
    page = (desk.folder / "r.html").read_text()
    assert "=1+1 &lt;b&gt;R&amp;D&lt;/b&gt;" in page
    assert "=SUM(A1) &lt;i&gt;" in page
    assert "<b>R" not in page
    assert {row["simulated"] for row in rows(result["TABLE"])} == {"", "1 =SUM(A1) <i>", "2"}


def test_text_that_begins_like_a_formula_is_defused_in_csv(desk):
    land = desk.raster("land", town().astype(int) - 3)
    result = desk.run("evaluate", SIMULATED=land, OBSERVED=land, MODE=1, TABLE=desk.path("t.csv"))
    assert {row["simulated"] for row in rows(result["TABLE"])} == {"", "'-3", "'-2"}


def test_the_limit_on_years(desk):
    desk.refuse("simulate", "1,001 years", "limit is 1,000", **desk.growth(END_YEAR=3001))
    assert desk.simulate(END_YEAR=3000, DEMAND=0.1, RADIUS=100)["NEW_CELLS"] == 100


@pytest.mark.parametrize(("side", "words"), [(100_000, "limit is 2,000,000,000 cells"), (30_000, "GB of memory")])
def test_a_huge_map_is_refused_under_a_memory_cap(desk, headless, side, words):
    vrt = desk.text(
        "huge.vrt",
        f'<VRTDataset rasterXSize="{side}" rasterYSize="{side}"><SRS>EPSG:32630</SRS>'
        f'<GeoTransform>{WEST},1,0,{NORTH},0,-1</GeoTransform><VRTRasterBand dataType="Byte" band="1"/></VRTDataset>',
    )
    done = subprocess.run(
        headless.command("simulate", **desk.growth(vrt), OUTPUT=desk.path("o.tif")),
        env=headless.environment,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2 * 10**9,) * 2),
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 1
    assert words in done.stderr
    assert "coarsen" in done.stderr
    assert not (desk.folder / "o.tif").exists()
