"""Subdivide parcels."""

from __future__ import annotations

from typing import Any

from ..zssim_plugin.core.errors import ZssimError
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import quoted, tr
from ..zssim_plugin.gis.parcels import check_room, polygons_of
from ..zssim_plugin.gis.subdivision import Sizes, cut_legend, subdivide
from ..zssim_plugin.gis.vectors import Features
from ..zssim_plugin.processing.destinations import PolygonOutput
from ..zssim_plugin.processing.features import Copy, FeatureCopies
from ..zssim_plugin.processing.parameters import Number, advanced, optional
from ..zssim_plugin.processing.parcel_tool import PARENT_ID, ParcelTool
from ..zssim_plugin.processing.sources import POLYGONS, VectorInput
from ..zssim_plugin.processing.steps import loaded

_MOST_PIECES = 2_000_000
_BYTES_A_PIECE = 3000


class SubdivideParcels(ParcelTool):
    id = "subdivideparcels"
    label = tr("Subdivide parcels")
    help = tr(
        "Divides parcels into pieces of the size in which land is really developed, before a simulation.\n"
        "It cuts along the planned roads, then along the planned urban parcels, and keeps all other boundaries. Then "
        "it splits each large open parcel by a grid that follows the parcel's direction, and merges each sliver into "
        "the neighbour with which it shares the longest border.\n"
        "Every piece keeps the fields of its parcel, so a field that holds an area or a price is still the whole "
        "parcel's. The new field parent_id lets Simulate growth on parcels join the unused pieces again."
    )
    numbers = {"PIECES": tr("Pieces, with the parcels kept whole"), "PIECE_HECTARES": tr("Piece size (ha)")}

    PLANNED_ROADS = optional(
        VectorInput(tr("Planned roads"), tr("Parcels are cut along these lines, or along the edges of these polygons."))
    )
    PLANNED_PARCELS = optional(
        VectorInput(
            tr("Planned urban parcels"),
            tr("Parcels are cut along their edges. The new field in_plan is 1 for the pieces inside them, else 0."),
            POLYGONS,
        )
    )
    PIECE_SIZE = optional(
        Number(
            tr("Piece size (ha)"),
            tr("With its share of roads. Leave it empty for the mean urban parcel × (1 + road share)."),
            None,
            0.0001,
            1e6,
        )
    )
    ROAD_SHARE = advanced(
        Number(
            tr("Road share"), tr("The land for streets that comes with a piece, as a share of its plot."), 0.2, 0, 10
        )
    )
    SPLIT_RATIO = advanced(
        Number(
            tr("Split from this many mean urban parcels"),
            tr("Open parcels this large or larger are split. With a piece size, the mean is that ÷ (1 + road share)."),
            3,
            1,
            1e6,
        )
    )
    SLIVER_RATIO = advanced(
        Number(
            tr("Slivers to a piece"),
            tr("A piece no larger than the piece size divided by this is merged into a neighbour."),
            4,
            1,
            1e6,
        )
    )
    SLIVER_WIDTH = advanced(
        Number(
            tr("Narrowest strip (m)"),
            tr("Where the plan runs just beside a boundary, a strip of this mean width or less is not cut off."),
            0.5,
            0,
            1000,
        )
    )
    OUTPUT = PolygonOutput(
        tr("Subdivided parcels"),
        tr("All the fields, with parent_id, the feature id of the parcel, and cut_by: none, road, plan or grid."),
    )

    @loaded
    def roads(self) -> Features | None:
        roads = self.read_nearby(self.PLANNED_ROADS) if self.PLANNED_ROADS else None
        if roads and not any(shape.GetDimension() for shape in roads.shapes):
            raise ZssimError(
                tr("{name} has only points, which cut nothing. Choose lines or polygons.", name=quoted(roads.name))
            )
        return roads

    @loaded
    def plan(self) -> Features | None:
        plan = self.read_nearby(self.PLANNED_PARCELS) if self.PLANNED_PARCELS else None
        if plan:
            polygons_of(plan)
        return plan

    @loaded
    def sizes(self) -> Sizes:
        urban, areas, name = self.state[0], self.parcels.areas, self.parcels.name
        if self.PIECE_SIZE is None and not urban.any():
            raise ZssimError(
                tr(
                    "{name} has no urban parcel to take the size of a piece from. Check the urban classes, or give "
                    "a piece size [PIECE_SIZE].",
                    name=quoted(name),
                )
            )
        piece = self.PIECE_SIZE * 10_000 if self.PIECE_SIZE else float(areas[urban].mean()) * (1 + self.ROAD_SHARE)
        sizes = Sizes(self.SPLIT_RATIO * piece / (1 + self.ROAD_SHARE), piece, piece / self.SLIVER_RATIO)
        expected = areas[self.open_parcels() & (areas >= sizes.large)].sum() / piece
        cure = tr("Give a larger piece size [PIECE_SIZE], exclude the land that will not be built on, or clip it away.")
        if expected > _MOST_PIECES:
            raise ZssimError(
                tr(
                    "{name} would become about {pieces:,.0f} pieces of {hectares:.4g} ha, and the limit is {limit:,}. "
                    "{cure}",
                    name=quoted(name),
                    pieces=expected,
                    hectares=piece / 10_000,
                    limit=_MOST_PIECES,
                    cure=cure,
                )
            )
        check_room(name, _BYTES_A_PIECE * expected, cure)
        self.progress.note(
            tr(
                "Open parcels of {large:.4g} ha or more are split into pieces of about {piece:.4g} ha. Those of "
                "{sliver:.4g} ha or less are merged.",
                **{name: size / 10_000 for name, size in sizes._asdict().items()},
            )
        )
        return sizes

    def run(self, progress: Progress) -> dict[str, Any]:
        pieces = subdivide(
            self.parcels,
            self.open_parcels(),
            self.roads,
            self.plan,
            self.sizes,
            self.SLIVER_WIDTH,
            progress.part(0, 0.7),
        )
        progress.note(tr("{parcels:,} features became {pieces:,}.", parcels=len(self.parcels), pieces=len(pieces)))
        if len(pieces) == len(self.parcels):
            progress.warn(tr("No parcel was divided: nothing cuts one, and no open parcel is large enough to split."))
        added: dict[str, type] = {PARENT_ID: int, "cut_by": str, **({"in_plan": int} if self.plan else {})}
        features = self.features
        copies = [
            Copy(
                features[piece.parent],
                (features[piece.parent].id(), piece.cut_by, int(piece.in_plan))[: len(added)],
                piece.shape,
            )
            for piece in progress.still().each(pieces)
        ]
        layer = FeatureCopies(self.PARCELS, added, copies, "cut_by", cut_legend(), is_flat=True)
        self.OUTPUT.write_features(layer, tr("Subdivided parcels"), progress.part(0.7, 1))
        return {"PIECES": len(pieces), "PIECE_HECTARES": self.sizes.piece / 10_000}
