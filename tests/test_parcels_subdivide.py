"""Subdivision: the four steps, what it conserves, and joining the pieces again."""

import itertools

import numpy as np
import pytest
from parcel_support import (
    areas,
    box,
    field,
    growth,
    line,
    load,
    multi,
    polygon,
    reproject,
    simulate,
    star,
    subdivide,
    write,
)
from support import close

COMB = [(0, 0), (600, 0), (600, 500), (450, 500), (450, 100), (300, 100), (300, 500), (200, 500), (200, 200), (0, 200)]


def awkward_parcels(random):
    """Concave, holed and multi-part parcels, all turned, and some with edges on the lines of their own grid."""
    angle = random.uniform(0, 2 * np.pi)
    return [
        polygon(star(random, 0, 0, 450), angle=angle),
        polygon(star(random, 1000, 0, 480), star(random, 1000, 0, 150), angle=angle),
        multi(*(polygon(star(random, x, 1000, size), angle=angle) for x, size in ((0, 350), (700, 250), (1050, 30)))),
        polygon([(x + 1600, y) for x, y in COMB], angle=angle),
        polygon(
            [(1500, 700), (1900, 700), (1900, 1100), (1500, 1100)],
            [(1600, 800), (1800, 800), (1800, 1000), (1600, 1000)],
            angle=angle,
        ),
    ]


def families(result):
    pieces = itertools.groupby(load(result["OUTPUT"]), lambda row: row["parent_id"])
    return [[row["shape"] for row in rows] for _, rows in pieces]


def check_partition(parent, pieces):
    assert all(piece.IsValid() and piece.GetArea() > 0 for piece in pieces)
    assert sum(piece.GetArea() for piece in pieces) == pytest.approx(parent.GetArea(), rel=1e-6)
    assert sum(piece.Difference(parent).Buffer(0).GetArea() for piece in pieces) < 1e-9 * parent.GetArea()
    touching = ((one, other) for one, other in itertools.combinations(pieces, 2) if one.Intersects(other))
    assert sum(one.Intersection(other).Buffer(0).GetArea() for one, other in touching) < 1e-9 * parent.GetArea()


@pytest.mark.parametrize("seed", range(8))
def test_awkward_parcels_keep_their_area_without_overlaps_or_slivers(desk, seed):
    parents = awkward_parcels(np.random.default_rng(seed))
    result = subdivide(desk, write(desk, parents, use=[0] * 5), PIECE_SIZE=1)
    for parent, pieces in zip(parents, families(result)):
        check_partition(parent, pieces)
        assert len(pieces) > parent.GetArea() / 20_000
        for piece in pieces:
            assert piece.GetArea() > 2500 or sum(piece.Intersects(other) for other in pieces) == 1


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("crs", [32630, 4326])
def test_all_four_steps_partition_each_parcel_and_rejoining_undoes_them(desk, seed, crs):
    random = np.random.default_rng(100 + seed)
    parcels = reproject(desk, write(desk, awkward_parcels(random), use=[0] * 5, owner=list("abcde")), crs)
    parents = [row["shape"] for row in load(parcels)]
    roads = desk.vector("roads", [line(*random.uniform(-2000, 2000, (4, 2)).tolist()) for _ in range(5)])
    plan = write(desk, [polygon(star(random, *random.uniform(-600, 600, 2), 900)) for _ in range(2)], "plan")
    result = subdivide(desk, parcels, PIECE_SIZE=2, PLANNED_ROADS=roads, PLANNED_PARCELS=plan)
    assert {(row["parent_id"], row["owner"]) for row in load(result["OUTPUT"])} == set(enumerate("abcde", 1))
    for parent, pieces in zip(parents, families(result)):
        check_partition(parent, pieces)
    joined = load(simulate(desk, result["OUTPUT"], DEMAND=0, REJOIN=True)["OUTPUT"])
    assert [row["owner"] for row in joined] == list("abcde")
    for parent, row in zip(parents, joined):
        assert row["shape"].IsValid()
        assert row["shape"].GetArea() == pytest.approx(parent.GetArea(), rel=1e-6)
        assert row["shape"].Boundary().Length() == pytest.approx(parent.Boundary().Length(), rel=1e-5)


def test_a_400_m_square_gives_16_hectares_however_it_is_turned(desk):
    angles = np.radians([0, 1e-7, 30, 45, 90, 180, *np.random.default_rng(1).uniform(0, 360, 40)])
    parents = [box(1000 * k, 0, 400, angle=angle) for k, angle in enumerate(angles)]
    result = subdivide(desk, write(desk, parents, use=[0] * len(parents)), PIECE_SIZE=1)
    assert list(map(len, families(result))) == [16] * len(parents)
    close(areas(result), 10_000, 1e-3)


@pytest.mark.parametrize("crs", [4326, 3857, 2062])
def test_the_grid_is_laid_out_on_the_ground(desk, crs):
    parcels = write(desk, [box(0, 0, 400, angle=0.5)], use=[0])
    pieces = subdivide(desk, reproject(desk, parcels, crs), PIECE_SIZE=1)["OUTPUT"]
    close([row["shape"].GetArea() for row in load(reproject(desk, pieces, 32630))], [10_000] * 16, 5)


@pytest.mark.parametrize(("side", "pieces"), [(249, 4), (250, 9), (349, 9), (351, 16)])
def test_the_cells_a_side_are_rounded_half_up(desk, side, pieces):
    assert subdivide(desk, write(desk, [box(0, 0, side)], use=[0]), PIECE_SIZE=1)["PIECES"] == pieces


def test_only_large_open_parcels_are_split_to_the_mean_urban_parcel_with_its_roads(desk):
    shapes = [box(0, 0, 50, 100), box(0, 200, 150, 100), box(0, 400, 299, 100), box(0, 600, 300, 100), box(0, 800, 500)]
    parcels = write(desk, shapes, use=["town", "town", "farm", "farm", "lake"])
    result = subdivide(desk, parcels, URBAN_CLASSES="town", EXCLUDED_CLASSES="lake")
    assert result["PIECE_HECTARES"] == pytest.approx(1.2)
    assert field(result, "parent_id") == [1, 2, 3, 4, 4, 4, 4, 5]  # round(√(3 ÷ 1.2)) is 2
    assert field(result, "cut_by") == ["none"] * 3 + ["grid"] * 4 + ["none"]


def test_a_sliver_joins_the_neighbour_with_the_longest_border(desk):
    """The north-east cell holds 60 × 20 m: it shares 60 m with the cell to the south, and 20 m with the west one."""
    ring = [(0, 0), (200, 0), (200, 100), (160, 100), (160, 120), (100, 120), (100, 200), (0, 200)]
    shape = multi(polygon(ring, angle=0.3))
    pieces = field(subdivide(desk, write(desk, [shape], use=[0]), PIECE_SIZE=1), "shape")
    close(sorted(piece.GetArea() for piece in pieces), [10_000, 10_000, 11_200], 1e-3)
    assert max(pieces, key=lambda piece: piece.GetArea()).Contains(box(150, 40, 10, angle=0.3))


def test_a_thin_ring_is_split_without_laying_out_its_empty_middle(desk):
    verge = box(0, 0, 3000).Difference(box(10, 10, 2980))
    result = subdivide(desk, write(desk, [verge], use=[0]), PIECE_SIZE=0.04)
    assert result["PIECES"] == 4 * 149  # the border cells of 150 × 150
    assert sum(areas(result)) == pytest.approx(verge.GetArea(), rel=1e-9)


def test_roads_and_the_plan_cut_urban_parcels_too_and_dead_ends_cut_nothing(desk):
    parcels = write(desk, [box(0, 0), box(100, 0), box(200, 0), box(300, 0)], use=[1, 0, 0, 0])
    roads = desk.vector("roads", [line((30, 1e-4), (30, 100)), line((150, -10), (150, 60))])
    plan = write(desk, [box(200.2, -50, 159.8, 200)], "plan")
    result = subdivide(desk, parcels, PLANNED_ROADS=roads, PLANNED_PARCELS=plan)
    found = zip(field(result, "parent_id"), np.round(areas(result)), field(result, "cut_by"), field(result, "in_plan"))
    assert sorted(found) == [
        (1, 3000, "road", 0),
        (1, 7000, "road", 0),
        (2, 10_000, "none", 0),
        (3, 10_000, "none", 1),  # the strip of 0.2 m is not cut off
        (4, 4000, "plan", 0),
        (4, 6000, "plan", 1),
    ]


def test_a_plan_that_follows_the_boundaries_cuts_nothing_even_from_another_crs(desk):
    parents = awkward_parcels(np.random.default_rng(1))
    parcels = write(desk, parents, use=[1] * 5)
    for crs in (32630, 4326):
        result = subdivide(desk, parcels, PLANNED_PARCELS=reproject(desk, write(desk, parents[:3], f"plan{crs}"), crs))
        assert (field(result, "cut_by"), field(result, "in_plan")) == (["none"] * 5, [1, 1, 1, 0, 0])


def test_rejoining_leaves_built_pieces_apart_and_nulls_what_differs(desk):
    parcels = write(desk, [box(-100, 0), box(0, 0, 400)], use=[1, 0], owner=["Ana", "Bo"])
    pieces = subdivide(desk, parcels, PIECE_SIZE=1, PLANNED_PARCELS=write(desk, [box(0, 0, 400, 200)], "plan"))
    result = simulate(desk, pieces["OUTPUT"], REJOIN=True, COEFFICIENTS=["in_plan", 9], DEMAND=0.9)
    (rest,) = (row for row in load(result["OUTPUT"]) if not row["urban_year"])
    assert sorted(field(result)) == [0, 2020, 2021, 2022, 2023]
    assert (rest["owner"], rest["parent_id"], rest["in_plan"]) == ("Bo", 2, None)
    assert rest["shape"].GetArea() == pytest.approx(160_000 - 3 * 80_000 / 9)
    assert "“in_plan”" in result.warnings
    desk.refuse("simulateparcels", "REJOIN", "parent_id", **growth(parcels, REJOIN=True))


def test_what_cannot_be_subdivided_is_refused_together(desk):
    parcels = write(desk, [box(0, 0, 5000)], use=[0])
    far, points = desk.vector("far", [box(9e4, 0).ExportToWkt()]), desk.vector("dots", ["POINT (500010 4500010)"])
    given = {"PARCELS": parcels, "URBAN_FIELD": "use"}
    words = "3 problems", "no urban parcel", "“far” does not overlap", "only points"
    desk.refuse("subdivideparcels", *words, **given, PLANNED_ROADS=points, PLANNED_PARCELS=far)
    desk.refuse("subdivideparcels", "25,000,000 pieces", "PIECE_SIZE", **given, PIECE_SIZE=0.0001)
