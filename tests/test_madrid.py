"""The main job on a real city, through qgis_process."""

import numpy as np
import pytest
from support import read


def test_from_roads_and_the_2000_map_to_an_evaluated_2006_map(headless, data, tmp_path):
    start, end = data / "madrid" / "landuse_2000.tif", data / "madrid" / "landuse_2006.tif"
    roads = headless.run(
        "distancedecay",
        INPUT=data / "madrid" / "roads.gpkg",
        GRID=start,
        CLASS_FIELD="RTT_DESCRI",
        CLASS_WEIGHTS="Primary Route,0.7,Secondary Route,0.3",
        OUTPUT=tmp_path / "roads.tif",
    )
    simulated = headless.run(
        "simulate",
        URBAN=start,
        URBAN_CLASSES="5,6",
        EXCLUDED_CLASSES="13",
        START_YEAR=2000,
        END_YEAR=2006,
        DEMAND=2863,
        DEMAND_UNIT=3,
        ROADS=roads["OUTPUT"],
        OUTPUT=tmp_path / "2006.tif",
    )
    scores = headless.run(
        "evaluate",
        SIMULATED=simulated["OUTPUT"],
        OBSERVED=end,
        INITIAL=start,
        URBAN_CLASSES="5,6",
        OUTPUT=tmp_path / "errors.tif",
    )

    was_open = ~np.isin(read(start), (5, 6))
    new, built = (read(simulated["OUTPUT"]) == 1) & was_open, np.isin(read(end), (5, 6)) & was_open
    assert simulated["NEW_CELLS"] == new.sum() == built.sum() == 2863
    assert not new[read(start) == 13].any()
    assert scores["FIGURE_OF_MERIT"] == pytest.approx((new & built).sum() / (new | built).sum())
    assert scores["FIGURE_OF_MERIT"] > 5 * scores["CHANCE_FIGURE_OF_MERIT"]
