"""The evaluate tool, against the thesis's tables and against arithmetic."""

import numpy as np
import pytest
from scipy import ndimage, stats
from support import rows, same


def maps_of(desk, matrix, urban_at_start, width):
    """Maps with the given error matrix: rows simulated, columns observed, urban first."""
    counts = np.ravel(matrix)
    layers = {
        "SIMULATED": np.repeat([1, 1, 0, 0], counts),
        "OBSERVED": np.repeat([1, 0, 1, 0], counts),
        "INITIAL": np.arange(counts.sum()) < urban_at_start,
    }
    return {name: desk.raster(name, values.astype(np.uint8).reshape(-1, width)) for name, values in layers.items()}


def evaluate(desk, initial, simulated, observed, **parameters):
    layers = {"INITIAL": initial, "SIMULATED": simulated, "OBSERVED": observed}
    return desk.run(
        "evaluate",
        **{name: desk.raster(name, np.atleast_2d(v), nodata=99) for name, v in layers.items() if v is not None},
        **parameters,
    )


@pytest.mark.parametrize(
    ("matrix", "expected"),
    [
        ([[3928, 3170], [3157, 217601]], [0.97223, 0.53957, 0.55340, 0.55441, 0.38303, 0.23725]),
        ([[5166, 6850], [5634, 210206]], [0.94521, 0.42409, 0.42993, 0.47833, 0.31881, 0.20433]),
    ],
)
def test_tables_9_and_10_of_the_thesis(desk, matrix, expected):
    result = desk.run("evaluate", **maps_of(desk, matrix, 1960, 606))
    names = (
        "OVERALL_ACCURACY",
        "KAPPA",
        "USERS_ACCURACY",
        "PRODUCERS_ACCURACY",
        "NEW_USERS_ACCURACY",
        "FIGURE_OF_MERIT",
    )
    assert [result[name] for name in names] == pytest.approx(expected, abs=5e-6)


def test_counts_whose_products_overflow_32_bits(desk):
    result = desk.run("evaluate", **maps_of(desk, [[60000, 5000], [5000, 30000]], 0, 500))
    assert (result["OVERALL_ACCURACY"], result["KAPPA"]) == pytest.approx((0.9, 0.78022), abs=5e-6)


def test_every_number_and_the_map_on_ten_cells(desk):
    result = evaluate(
        desk,
        [1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0],
        [1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 1],
        [1, 1, 1, 0, 0, 1, 0, 0, 0, 0, 99],
        TABLE=desk.path("scores.csv"),
    )
    same(result.map, [[4, 4, 1, 3, 3, 2, 0, 0, 0, 0, np.nan]])
    expected = {
        "FIGURE_OF_MERIT": 1 / 4,
        "OVERALL_ACCURACY": 0.7,
        "KAPPA": (0.7 - 0.5) / 0.5,
        "NO_CHANGE_ACCURACY": 0.8,
        "NO_CHANGE_KAPPA": (0.8 - 0.56) / 0.44,
        "KAPPA_SIMULATION": (0.7 - 0.65) / 0.35,  # chance: 0.2 + 0.8 × (3/8 × 2/8 + 5/8 × 6/8)
        "QUANTITY_DISAGREEMENT": 0.1,
        "ALLOCATION_DISAGREEMENT": 0.2,
        "FUZZY_SIMILARITY": (1 + 2 * 2**-0.5) / 3,
        "CHANCE_FIGURE_OF_MERIT": 0.75 / (5 - 0.75),
        "NEAREST_FIGURE_OF_MERIT": 1 / 4,
    }
    assert {name: result[name] for name in expected} == pytest.approx(expected)
    table = {(row["measure"], row["simulated"], row["observed"]): row["value"] for row in rows(result["TABLE"])}
    assert (table["cells", "Urban", "Not urban"], table["figure_of_merit", "", ""], table["auc", "", ""]) == (
        "2",
        "0.25",
        "",
    )


def test_cells_that_tie_for_nearest_share_the_last_places(desk):
    result = evaluate(desk, [0, 0, 1, 0, 0], [1, 0, 1, 0, 0], [0, 1, 1, 0, 0])
    assert result["NEAREST_FIGURE_OF_MERIT"] == pytest.approx(0.5 / 1.5)


@pytest.mark.parametrize("seed", range(4))
def test_auc_and_fuzzy_similarity_match_scipy(desk, seed):
    random = np.random.default_rng(seed)
    initial = random.random((700, 400)) < 0.1
    potential = np.round(random.random(initial.shape), 1)
    simulated, observed = (initial | (random.random(initial.shape) < share * potential) for share in (0.02, 0.04))
    result = evaluate(desk, initial, simulated, observed, POTENTIAL=desk.raster("p", potential))
    built, unbuilt = potential[observed & ~initial], potential[~observed]
    assert result["AUC"] == pytest.approx(stats.mannwhitneyu(built, unbuilt).statistic / built.size / unbuilt.size)
    pairs = [(simulated & ~initial, observed & ~initial), (observed & ~initial, simulated & ~initial)]
    distances = [ndimage.distance_transform_edt(~other)[one] for one, other in pairs]
    assert result["FUZZY_SIMILARITY"] == pytest.approx(min(np.mean(2 ** (-d / 2) * (d <= 5)) for d in distances))


def test_a_ratio_with_a_zero_divisor_is_null(desk):
    result = evaluate(desk, [0, 0], [0, 0], [0, 0], REPORT=desk.path("r.html"))
    for name in (
        "KAPPA",
        "FIGURE_OF_MERIT",
        "USERS_ACCURACY",
        "PRODUCERS_ACCURACY",
        "KAPPA_SIMULATION",
        "FUZZY_SIMILARITY",
    ):
        assert result[name] is None
    assert "Figure of merit: undefined" in result.log
    assert "no growth" in result.warnings


def test_kappa_without_the_initial_map_comes_with_a_warning(desk):
    result = evaluate(desk, None, [1, 1, 0, 0], [1, 0, 0, 0], REPORT=desk.path("r.html"))
    assert (result["KAPPA"], result["FIGURE_OF_MERIT"], result["NO_CHANGE_KAPPA"]) == (0.5, None, None)
    assert "INITIAL" in result.warnings


def test_urban_classes_apply_to_the_maps_that_are_not_0_and_1(desk):
    result = evaluate(desk, [5, 1, 1, 0], [1, 1, 0, 0], [6, 5, 1, 0], URBAN_CLASSES="5,6")
    assert result["FIGURE_OF_MERIT"] == 1


def test_all_classes(desk):
    result = evaluate(
        desk,
        [10, 10, 10, 10, 10, 20, 20, 30],
        [10, 20, 10, 20, 30, 20, 30, 30],
        [10, 20, 20, 10, 20, 20, 30, 30],
        MODE=1,
        TABLE=desk.path("t.csv"),
        REPORT=desk.path("r.html"),
    )
    same(result.map, [[0, 1, 2, 3, 5, 0, 1, 0]])
    assert result["FIGURE_OF_MERIT"] == pytest.approx(2 / 5)
    assert result["KAPPA"] == pytest.approx((5 * 8 - 22) / (64 - 22))  # totals 2, 3, 3 against 2, 4, 2
    kappas = {row["simulated"]: float(row["value"]) for row in rows(result["TABLE"]) if row["measure"] == "class_kappa"}
    assert kappas == pytest.approx({"10": 1 / 3, "20": 1 / 4, "30": 5 / 7})
