"""Calibrate parcel model."""

from __future__ import annotations

from enum import IntEnum
from typing import Any

from ..zssim_plugin.calibration.parcel_fit import HIGHEST_WEIGHT, Observed, Search, Target, calibrate
from ..zssim_plugin.calibration.parcel_model import DISTANCE, Factor, dump_model
from ..zssim_plugin.core.arrays import Mask
from ..zssim_plugin.core.errors import ZssimError, gather_each
from ..zssim_plugin.core.limits import MAX_WEIGHT, MAX_YEARS
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import quoted, share_text, tr
from ..zssim_plugin.engine.parcels import NEIGHBOURHOOD_METRES
from ..zssim_plugin.gis.parcel_factors import check_target, observe
from ..zssim_plugin.gis.parcel_fields import Classes, urban_state
from ..zssim_plugin.gis.parsing import name_key
from ..zssim_plugin.processing import parcel_tool, shared
from ..zssim_plugin.processing.model_files import ModelOutput
from ..zssim_plugin.processing.parameters import Choice, Integer, Number, Text, advanced, optional
from ..zssim_plugin.processing.parcel_outputs import log_model
from ..zssim_plugin.processing.sources import Field, Fields
from ..zssim_plugin.processing.steps import checked, loaded
from ..zssim_plugin.report.page import render
from ..zssim_plugin.report.parcels import PARCEL_SCORES, calibration_report, parcel_scores


class TargetKind(IntEnum):
    """In the order of the TARGET_KIND parameter."""

    OBSERVED = 0
    PLAN = 1


class CalibrateParcels(parcel_tool.ParcelTool):
    id = "calibrateparcels"
    label = tr("Calibrate parcel model")
    help = tr(
        "Learns which parcels get developed, from a later state or from a plan, for Simulate growth on parcels.\n"
        "A logistic regression gives a coefficient to each field and to the distance to each layer. The model is then "
        "run with neighbourhood weights from 0 to 5, and the weight with the best kappa is kept.\n"
        "Against a plan, the coefficients say what policy would bring the plan about. All scores are weighted by "
        "area. Look at the figure of merit first: kappa mostly rewards land that did not change."
    )
    numbers = {
        **{name: label for name, (label, _) in PARCEL_SCORES.items()},
        "W_NEIGHBOURHOOD": tr("Weight of urban neighbours"),
    }

    TARGET_FIELD = Field(
        tr("Field of the target"),
        tr("The land use at a later date or in a plan. It has the same classes, or is 1 for urban and 0 for not."),
        "PARCELS",
    )
    TARGET_KIND = Choice(
        tr("The target is"),
        tr("A plan need not mark the land that is urban already, and its scores are not those of a forecast."),
        TargetKind.OBSERVED,
        [tr("An observed later state"), tr("A plan")],
    )
    FACTOR_FIELDS = optional(
        Fields(
            tr("Fields that may drive development"),
            tr("Numbers in any unit, or words. A field of words gets a coefficient for each of its classes."),
            "PARCELS",
        )
    )
    CLASS_FIELDS = optional(
        Fields(
            tr("Fields of class codes that may drive it"),
            tr("Fields whose numbers are names and not amounts, such as zones. Each code gets a coefficient."),
            "PARCELS",
        )
    )
    DISTANCE_LAYERS = parcel_tool.distance_layers(
        tr("Roads, centres, rivers and the like. The kilometres from the middle of a parcel to each are a factor.")
    )
    DISTANCE = parcel_tool.distance(
        tr("A parcel's neighbours are the parcels this near to its boundary, on the ground."), NEIGHBOURHOOD_METRES
    )
    TARGET_CLASSES = advanced(
        optional(
            Text(tr("Urban classes of the target"), tr("Only needed if the target has other values than the start."))
        )
    )
    STEPS = advanced(
        Integer(
            tr("Steps from the start to the target"),
            tr("The years between the two. A parcel larger than one step's growth is seldom built on."),
            10,
            1,
            MAX_YEARS,
        )
    )
    MAX_W_NEIGHBOURHOOD = advanced(
        Number(
            tr("Highest neighbourhood weight to try"),
            tr("Eleven weights are tried, evenly spaced from 0 to this."),
            HIGHEST_WEIGHT,
            0.01,
            MAX_WEIGHT,
        )
    )
    SEED = shared.seed()
    OUTPUT = ModelOutput(tr("Parcel model"), tr("A JSON file of the coefficients, for Simulate growth on parcels."))
    REPORT = shared.report()

    @checked
    def factor_fields(self) -> list[str]:
        fields = list(dict.fromkeys([*(self.FACTOR_FIELDS or ()), *(self.CLASS_FIELDS or ())]))
        if self.TARGET_FIELD in fields:
            raise ZssimError(
                tr(
                    "{field} is the target, so it cannot be a factor too. Take it off the list.",
                    field=quoted(self.TARGET_FIELD),
                )
            )
        return fields

    @checked
    def layer_names(self) -> list[str]:
        names = [layer.name for layer in self.DISTANCE_LAYERS or ()]
        keys = list(map(name_key, names))
        if twice := [name for name, key in zip(names, keys) if keys.count(key) > 1]:
            raise ZssimError(
                tr(
                    "Two layers in [DISTANCE_LAYERS] are named {name}, and the model knows them by name. Rename one.",
                    name=quoted(twice[0]),
                )
            )
        return names

    @loaded
    def target_uses(self) -> Classes:
        return self.attribute(self.TARGET_FIELD).classes()

    def land_use_fields(self) -> list[Classes]:
        return [self.uses] if self.TARGET_CLASSES else [self.uses, self.target_uses]

    @loaded
    def target(self) -> Target:
        (urban, known), uses = self.state, self.target_uses
        values = self.chosen("TARGET_CLASSES", [uses]) or self.chosen("URBAN_CLASSES", self.land_use_fields())
        is_flag = set(uses.keys) <= {"0", "1"} and not (values or set()) & set(uses.keys)
        later, later_known = urban_state(uses, None if is_flag else values, self.parcels.usable, self.progress)
        given = Target(later, known & later_known, self.TARGET_KIND is TargetKind.PLAN)
        return check_target(
            self.parcels, urban, self.forbidden, given, (self.URBAN_FIELD, self.TARGET_FIELD), self.progress
        )

    @loaded
    def fitted(self) -> Mask:
        """The parcels that the regression learns from."""
        fitted = self.open_parcels() & self.target.known
        self.parcels.check_neighbourhood(self.state[1], fitted, self.DISTANCE)
        return fitted

    @loaded
    def from_fields(self) -> list[Observed]:
        def read(field: str) -> list[Observed]:
            return observe(
                self.attribute(field), field in (self.CLASS_FIELDS or ()), lambda: self.fitted, self.progress
            )

        return [item for items in gather_each(read, self.factor_fields) for item in items]

    @loaded
    def from_layers(self) -> list[Observed]:
        kilometres = self.kilometres_to(self.DISTANCE_LAYERS or ())
        return [Observed(Factor(DISTANCE, name), values) for name, values in zip(self.layer_names, kilometres)]

    def run(self, progress: Progress) -> dict[str, Any]:
        (urban, known), parcels, observed = self.state, self.parcels, self.from_fields + self.from_layers
        self.warn_if_none_is_urban()
        if not observed:
            progress.warn(tr("No factor was given, so only the neighbourhood weight is calibrated."))
        land = parcels.land(known, urban, self.fitted, self.DISTANCE, progress.part(0, 0.5))
        search = Search(self.DISTANCE, self.STEPS, self.MAX_W_NEIGHBOURHOOD, self.SEED)
        found = calibrate(land, self.target, observed, parcels.centres, search, progress.part(0.5, 0.9))
        scores = parcel_scores(found)
        log_model(found.model, progress)
        for name, value in scores.items():
            progress.note(f"{self.numbers[name]}: {share_text(value, 5)}")
        origin = {
            "start_field": self.URBAN_FIELD,
            "target_field": self.TARGET_FIELD,
            "target_is_plan": self.target.is_plan,
            "steps": self.STEPS,
            "seed": self.SEED,
            **{name.lower(): value for name, value in scores.items()},
        }
        self.OUTPUT.write_text(dump_model(found.model, origin))
        if self.REPORT:
            report = calibration_report(found, parcels, urban, self.target, progress.part(0.9, 1))
            self.REPORT.write_text(render(report, self.record()))
        return {**scores, "W_NEIGHBOURHOOD": found.model.neighbourhood_weight}
