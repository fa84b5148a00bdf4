"""The real desktop, from the zip to a styled forecast."""

import json
from pathlib import Path

import numpy as np
import pytest
from support import examples, read
from zssim.algorithms import TOOLS

from scripts import ROOT, desktop, messages

pytestmark = pytest.mark.skipif(
    not desktop.can_isolate(), reason="the desktop is only run with no network, and `unshare --net` is not allowed"
)
SCRIPTS = Path(__file__).parent / "desktop"


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    return desktop.run(SCRIPTS / "first_run.py", tmp_path_factory.mktemp("desktop"))


def test_the_zip_installs_with_its_tools_and_its_menu(seen):
    assert "/profiles/default/python/plugins/zssim/" in seen["file"]
    assert seen["installed"]["tools"] >= len(TOOLS)
    assert seen["installed"]["menu"] == ["Create sample city…", "Forecast urban growth…"]


def test_the_sample_city_loads_styled(seen):
    assert len(seen["sample"]) == 11
    assert [name for name in seen["ticked"] if name.startswith("Land use")] == ["Land use 2020"]
    assert seen["sample"]["Land use 2020"] == "paletted"
    assert set(seen["sample"].values()) == {"paletted", "singlebandpseudocolor", "categorizedSymbol"}


def test_the_forecast_loads_styled_above_the_land_use(seen):
    urban, years, probability = (
        seen["outputs"][name]
        for name in ("Urban land in 2040", "Year of development, 2020–2040", "Probability of being urban in 2040")
    )
    assert (urban[0], urban[1][-2:]) == ("paletted", ["Not urban", "Urban"])
    assert years[1][-22:] == ["Not built on", "Urban in 2020", *map(str, range(2021, 2041))]
    assert (probability[0], probability[1][-1]) == ("singlebandpseudocolor", "100 %")
    assert max(map(seen["order"].index, seen["outputs"])) < seen["order"].index("Land use 2020")
    assert set(seen["ticked"]) & set(seen["outputs"]) == {"Year of development, 2020–2040"}
    assert "Forecast" in Path(seen["results"]["REPORT"]).read_text(encoding="utf-8")


def test_the_year_layer_plays_in_the_temporal_controller(seen):
    years = read(seen["results"]["YEAR"])
    assert seen["frames"] == {str(year): np.count_nonzero((years > 0) & (years <= year)) for year in (2020, 2027, 2040)}
    assert seen["loaded"] == seen["stopped"] == years.size


def test_the_plugin_unloads_and_reloads_cleanly(seen):
    assert seen["unloaded"] == {"tools": 0, "menu": []}
    assert seen["reloaded"] == seen["installed"]
    assert seen["again"]["FRAMES"] == 21


def test_every_tool_runs_from_its_dialog_in_spanish(desk, city):
    (desk.folder / "examples.json").write_text(json.dumps(examples(city, desk)), encoding="utf-8")
    seen = desktop.run(SCRIPTS / "every_tool.py", desk.folder, "es", 1800)
    spanish = messages.read(ROOT / "i18n" / "zssim_es.ts")
    for tool in TOOLS:
        assert spanish[tool.label].casefold() in seen[tool.id]["title"].casefold()
        assert Path(seen[tool.id]["output"]).exists(), tool.id
        assert set(seen[tool.id]["styles"]) <= {"paletted", "singlebandpseudocolor", "categorizedSymbol"}, tool.id
    assert sum(bool(found["styles"]) for found in seen.values()) >= 14
