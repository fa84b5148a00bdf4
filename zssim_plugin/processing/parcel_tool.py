"""The inputs that the parcel tools share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeature

from ..calibration.parcel_model import MAX_METRES, MIN_METRES
from ..core.arrays import Floats, Mask, count
from ..core.errors import ZssimError, gather, gather_each
from ..core.progress import Progress
from ..core.text import quoted, tr
from ..gis.parcel_fields import Attribute, Cell, Classes, choose, urban_state, warn_of_nulls
from ..gis.parcels import Parcels, check_room, read_parcels
from ..gis.vectors import Features, check_nearby
from .layers import Vector
from .parameters import Number, Parameter, Text, advanced, as_text, optional
from .sources import POLYGONS, Field, VectorInput, VectorInputs
from .steps import checked, loaded
from .tool import PARCELS as PARCEL_GROUP
from .tool import Tool

PARENT_ID = "parent_id"
_TRIAL_PARCELS = 20_000
_BYTES_A_PARCEL = 4000


def distance(help_text: str, default: float | None) -> Parameter[float]:
    """DISTANCE"""
    return Number(tr("Neighbourhood distance (m)"), help_text, default, MIN_METRES, MAX_METRES)


def distance_layers(help_text: str) -> Parameter[list[Vector] | None]:
    """DISTANCE_LAYERS"""
    return optional(VectorInputs(tr("Layers to measure distances to"), help_text))


def _cell(value: Any) -> Cell:
    return float(value) if isinstance(value, (int, float)) and abs(value) < 1e15 else as_text(value) or None


class ParcelTool(Tool):
    """Reads the parcels, which of them are urban, and which may not be built on."""

    group = PARCEL_GROUP

    PARCELS = VectorInput(
        tr("Parcels"), tr("Polygons in any CRS. Invalid ones are repaired, and the log counts them."), POLYGONS
    )
    URBAN_FIELD = Field(
        tr("Field of land use at the start"),
        tr("It tells urban parcels from open ones. A parcel with a null here is outside the study area."),
        "PARCELS",
    )
    URBAN_CLASSES = optional(
        Text(
            tr("Urban classes"),
            tr(
                "The values of that field that count as urban: words such as housing, industry, or codes such as 5, "
                "21-24. Leave it empty for a field of 0 and one other value."
            ),
        )
    )
    EXCLUDED_CLASSES = optional(
        Text(
            tr("Classes that may not be built on"),
            tr("Values of the same field, such as water, park, whose parcels are never built on or split for size."),
        )
    )
    EXCLUDED_FIELD = advanced(
        optional(
            Field(
                tr("Field that forbids building"),
                tr("Any value but 0, false, no or null forbids it, unless you name the values below."),
                "PARCELS",
            )
        )
    )
    EXCLUDED_VALUES = advanced(
        optional(
            Text(tr("Values that forbid building"), tr("The values of that field that do, such as a protected zone's."))
        )
    )
    EXCLUDED_AREAS = advanced(
        optional(
            VectorInput(
                tr("Protected areas"), tr("A parcel that lies more than half in these is never built on."), POLYGONS
            )
        )
    )

    def check(self, *, read_cells: bool) -> None:
        """A trial runs in the dialog's thread, so it leaves a large layer unread."""
        is_quick = not (self.is_trial and read_cells) or self._is_small()
        super().check(read_cells=read_cells and is_quick)

    def _is_small(self) -> bool:
        try:
            return self.feature_count <= _TRIAL_PARCELS
        except ZssimError:
            return True

    @checked
    def feature_count(self) -> int:
        features = max(int(self.PARCELS.source.featureCount()), 1)  # some providers do not know it
        check_room(self.PARCELS.name, _BYTES_A_PARCEL * features, tr("Clip the parcels to the study area."))
        return features

    @loaded
    def features(self) -> list[QgsFeature]:
        features: list[QgsFeature] = []
        expected = self.feature_count
        for feature in self.PARCELS.each():
            self.progress.reach(min(len(features) / expected, 1))
            features.append(feature)
        return features

    @loaded
    def parcels(self) -> Parcels:
        geometries = [bytes(feature.geometry().asWkb()) for feature in self.progress.still().each(self.features)]
        return read_parcels(self.PARCELS.name, self.PARCELS.crs, geometries, self.progress)

    def attribute(self, field: str) -> Attribute:
        """The values of a field of the parcels."""
        position = self.PARCELS.fields.index(field)
        cells = [_cell(feature[position]) for feature in self.progress.still().each(self.features)]
        return Attribute(self.PARCELS.name, field, cells)

    @loaded
    def uses(self) -> Classes:
        return self.attribute(self.URBAN_FIELD).classes()

    def land_use_fields(self) -> list[Classes]:
        """The fields whose values URBAN_CLASSES names."""
        return [self.uses]

    def chosen(self, name: str, fields: Sequence[Classes]) -> set[str] | None:
        """The values of some fields that the text parameter of this name lists."""
        text, title = getattr(self, name), next(item.title for item in self.parameters() if item.name == name)
        return choose(text, title, fields, self.progress) if text else None

    @loaded
    def state(self) -> tuple[Mask, Mask]:
        """The urban parcels, and those whose state is known."""
        urban_values = self.chosen("URBAN_CLASSES", self.land_use_fields())
        return urban_state(self.uses, urban_values, self.parcels.usable, self.progress)

    @loaded
    def forbidden(self) -> Mask:
        forbidden = np.zeros(len(self.parcels), bool)
        reasons = [tr("Excluded classes"), tr("Field that forbids building"), tr("Protected areas")]
        for reason, found in zip(reasons, gather([self._by_class, self._by_field, self._by_area])):
            if found is not None:
                forbidden |= found
                (self.progress.note if found.any() else self.progress.warn)(
                    tr(
                        "{reason}: {parcels:,} parcels of {hectares:,.2f} ha.",
                        reason=reason,
                        parcels=count(found),
                        hectares=self.parcels.hectares(found),
                    )
                )
        return forbidden

    def _by_class(self) -> Mask | None:
        values = self.chosen("EXCLUDED_CLASSES", [self.uses])
        return self.uses.mask(values) if values else None

    def _by_field(self) -> Mask | None:
        if self.EXCLUDED_FIELD is None:
            if self.EXCLUDED_VALUES:
                raise ZssimError(tr("[EXCLUDED_VALUES] are values of a field. Choose it in [EXCLUDED_FIELD]."))
            return None
        classes = self.attribute(self.EXCLUDED_FIELD).classes()
        warn_of_nulls(classes.title, ~classes.known, self.parcels.usable, tr("They are not forbidden."), self.progress)
        values = self.chosen("EXCLUDED_VALUES", [classes])
        return classes.mask(values) if values else classes.is_set

    def _by_area(self) -> Mask | None:
        areas = self.read_nearby(self.EXCLUDED_AREAS) if self.EXCLUDED_AREAS else None
        return self.parcels.covered_by(areas, self.progress) if areas else None

    def open_parcels(self) -> Mask:
        """Those that are known not to be urban, and are not forbidden."""
        urban, known = self.state
        return known & ~urban & ~self.forbidden

    def read_nearby(self, vector: Vector) -> Features:
        """The features of another layer, in the CRS of the parcels."""
        features = vector.read(self.parcels.frame, self.progress)
        check_nearby(features, self.parcels.frame)
        return features

    def kilometres_to(self, layers: Sequence[Vector]) -> list[Floats]:
        """The distance from each parcel to each layer."""

        def measure(job: tuple[Vector, Progress]) -> Floats:
            kilometres = self.parcels.kilometres_to(self.read_nearby(job[0]), job[1])
            self.progress.note(
                tr(
                    "The middles of the parcels are {least:.3f} to {most:.3f} km from {name}.",
                    least=np.nanmin(kilometres),
                    most=np.nanmax(kilometres),
                    name=quoted(job[0].name),
                )
            )
            return kilometres

        return gather_each(measure, self.progress.parts(layers))

    def warn_if_none_is_urban(self) -> None:
        """An empty start is allowed, but is more often a slip."""
        if not self.state[0].any():
            self.progress.warn(
                tr(
                    "No parcel is urban at the start. Check the urban classes. Values found: {found}.",
                    found=self.uses.describe(),
                )
            )
