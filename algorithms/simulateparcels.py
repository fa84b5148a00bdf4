"""Simulate growth on parcels."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..zssim_plugin.calibration.parcel_model import DISTANCE, Factor, ParcelModel, load_model
from ..zssim_plugin.core.arrays import Floats
from ..zssim_plugin.core.errors import ZssimError, gather_each
from ..zssim_plugin.core.limits import MAX_WEIGHT, check_period
from ..zssim_plugin.core.progress import Progress
from ..zssim_plugin.core.text import listing, quoted, tr
from ..zssim_plugin.engine.demand import Demand, Unit
from ..zssim_plugin.engine.parcels import RANDOM_INDEX, develop
from ..zssim_plugin.gis.demands import DEMAND_COLUMNS, demand_by_zone, yearly_hectares
from ..zssim_plugin.gis.parcel_factors import COEFFICIENT_COLUMNS, term_values, typed_model
from ..zssim_plugin.gis.tables import find_name
from ..zssim_plugin.processing import parcel_outputs, parcel_tool, shared
from ..zssim_plugin.processing.destinations import PolygonOutput, TableOutput
from ..zssim_plugin.processing.features import Copy, FeatureCopies
from ..zssim_plugin.processing.model_files import ModelInput
from ..zssim_plugin.processing.parameters import Choice, Number, Switch, Year, advanced, optional
from ..zssim_plugin.processing.sources import Field, Matrix, TableInput, one_table
from ..zssim_plugin.processing.steps import checked, loaded


class SimulateParcels(parcel_tool.ParcelTool):
    id = "simulateparcels"
    label = tr("Simulate growth on parcels")
    help = tr(
        "Develops whole parcels year by year, the likeliest first, until the demand is met.\n"
        "A parcel's score comes from a model file, or from coefficients that you type. With neither, it is the "
        "developed share of its neighbourhood alone.\n"
        "A parcel that no longer fits in a year's demand is passed over, and what is left carries over to the next "
        "year. The total never exceeds the demand. Run Subdivide parcels first if open parcels are large."
    )
    numbers = parcel_outputs.PARCEL_NUMBERS

    START_YEAR = Year(tr("Start year"), tr("The year that the field of land use shows."))
    END_YEAR = shared.end_year()
    DEMAND = optional(
        Number(
            tr("Demand for new urban land"),
            tr("How much is built on, in the unit below. Or leave it empty and give a demand table."),
            None,
            0,
        )
    )
    DEMAND_UNIT = Choice(
        tr("Unit of demand"),
        tr("A total is spread evenly over the years."),
        Unit.HECTARES_A_YEAR,
        [tr("Hectares a year"), tr("Hectares in all")],
    )
    DEMAND_TABLE = optional(
        TableInput(
            tr("Demand table, in place of the number"),
            tr("The columns year and hectares: the new land since the row before. Land demand makes such a table."),
            DEMAND_COLUMNS,
        )
    )
    MODEL = optional(
        ModelInput(
            tr("Parcel model"), tr("A file from Calibrate parcel model. It finds its fields by name."), load_model
        )
    )
    COEFFICIENTS = optional(
        Matrix(
            tr("Coefficients, in place of a model"),
            tr(
                "A row for each factor: a field of numbers, a class as in zone = rural, a layer below (per km), "
                "intercept or neighbourhood; and its coefficient."
            ),
            COEFFICIENT_COLUMNS,
        )
    )
    COEFFICIENTS_TABLE = advanced(
        optional(
            TableInput(
                tr("Those coefficients, from a table"),
                tr("A CSV file, spreadsheet or layer with the columns factor and coefficient."),
                COEFFICIENT_COLUMNS,
            )
        )
    )
    DISTANCE_LAYERS = parcel_tool.distance_layers(
        tr("The layers that the model or the coefficients name. To try a new road, give a layer of the same name.")
    )
    DISTANCE = optional(
        parcel_tool.distance(
            tr("How near to a parcel's boundary its neighbours are. Leave it empty for the model's, or 200 m."), None
        )
    )
    W_NEIGHBOURHOOD = advanced(
        optional(
            Number(
                tr("Weight of urban neighbours"),
                tr("Leave it empty for the weight in the model or the coefficients, or else 2.5. Below 0 they repel."),
                None,
                -MAX_WEIGHT,
                MAX_WEIGHT,
            )
        )
    )
    RANDOM_INDEX = advanced(
        Number(
            tr("Random index"),
            tr("Chance scales a parcel's gap to the best one by up to ± 0.5 ÷ this. A larger index means less chance."),
            RANDOM_INDEX,
            1,
            1e9,
        )
    )
    REJOIN = Switch(
        tr("Join the undeveloped pieces of each parcel again"),
        tr("For the output of Subdivide parcels: land that was not built on gets its old boundaries back."),
    )
    PARENT_FIELD = advanced(
        optional(
            Field(
                tr("Field of the parent parcel"),
                tr("Says which pieces belong together. Empty is parent_id."),
                "PARCELS",
            )
        )
    )
    SEED = shared.seed()
    OUTPUT = PolygonOutput(
        tr("Simulated parcels"),
        tr("All the fields, and urban_year: when a parcel was built on, the start year if it was urban, 0 for never."),
    )
    TABLE = optional(
        TableOutput(
            tr("Growth by year"), tr("A row a year: demand, new parcels and hectares, and shortfall."), by_default=False
        )
    )

    @checked
    def period(self) -> tuple[int, int]:
        check_period(self.START_YEAR, self.END_YEAR)
        return self.START_YEAR, self.END_YEAR

    @checked
    def hectares(self) -> Floats:
        if self.DEMAND is not None and self.DEMAND_TABLE is None:
            return Demand(self.DEMAND, self.DEMAND_UNIT).by_year(self.period[1] - self.period[0], 1, 0)
        if self.DEMAND is not None or self.DEMAND_TABLE is None:
            raise ZssimError(tr("Give the demand once: as a number [DEMAND], or as a table [DEMAND_TABLE]."))
        parts = demand_by_zone(self.DEMAND_TABLE)
        if list(parts) != [""]:
            raise ZssimError(
                tr("{table} has zones, but parcels have one demand. Remove the column.", table=self.DEMAND_TABLE.name)
            )
        return yearly_hectares(parts, None, *self.period, self.progress)[:, 0]

    @checked
    def model(self) -> ParcelModel:
        table = one_table(self.COEFFICIENTS, self.COEFFICIENTS_TABLE)
        if table and self.MODEL:
            raise ZssimError(
                tr("Both a model file [MODEL] and {table} give coefficients. Clear one.", table=table.name)
            )
        model = self.MODEL or typed_model(
            table, self.PARCELS.fields, [item.name for item in self.DISTANCE_LAYERS or ()]
        )
        if self.MODEL and self.DISTANCE not in (None, model.metres):
            self.progress.warn(
                tr("The model was fitted with a neighbourhood of {metres:g} m, not this one.", metres=model.metres)
            )
        weight = model.neighbourhood_weight if self.W_NEIGHBOURHOOD is None else self.W_NEIGHBOURHOOD
        return replace(model, neighbourhood_weight=weight, metres=self.DISTANCE or model.metres)

    @checked
    def places(self) -> dict[Factor, int]:
        """The position of each factor's field, or of its layer."""
        layers = [layer.name for layer in self.DISTANCE_LAYERS or ()]

        def find(factor: Factor) -> int:
            if factor.kind == DISTANCE:
                return find_name(factor.name, layers, tr("A layer of the model, in [DISTANCE_LAYERS]"))
            fields, where = self.PARCELS.fields, tr("A field of the model, in {name}", name=quoted(self.PARCELS.name))
            return fields.index(factor.name) if factor.name in fields else find_name(factor.name, fields, where)

        factors = [term.factor for term in self.model.terms]
        places = dict(zip(factors, gather_each(find, factors)))
        used = {place for factor, place in places.items() if factor.kind == DISTANCE}
        if idle := [quoted(name) for place, name in enumerate(layers) if place not in used]:
            self.progress.warn(tr("These layers have no coefficient, and are left out: {names}.", names=listing(idle)))
        return places

    @checked
    def parent_field(self) -> str | None:
        fields, where = (
            self.PARCELS.fields,
            tr("Joining pieces [REJOIN] needs the field of their parent [PARENT_FIELD]"),
        )
        return (self.PARENT_FIELD or fields[find_name(parcel_tool.PARENT_ID, fields, where)]) if self.REJOIN else None

    @loaded
    def from_fields(self) -> dict[Factor, Floats]:
        terms = [term for term in self.model.terms if term.factor.kind != DISTANCE]

        def read(place: int) -> dict[Factor, Floats]:
            own = [term for term in terms if self.places[term.factor] == place]
            attribute = self.attribute(self.PARCELS.fields[place])
            return term_values(attribute, own, self.open_parcels, self.MODEL is not None, self.progress)

        found = gather_each(read, dict.fromkeys(self.places[term.factor] for term in terms))
        return {factor: values for part in found for factor, values in part.items()}

    @loaded
    def from_layers(self) -> dict[Factor, Floats]:
        factors, layers = [factor for factor in self.places if factor.kind == DISTANCE], self.DISTANCE_LAYERS or []
        return dict(zip(factors, self.kilometres_to([layers[self.places[factor]] for factor in factors])))

    @loaded
    def fits_in_memory(self) -> None:
        self.parcels.check_neighbourhood(self.state[1], self.open_parcels(), self.model.metres)

    def run(self, progress: Progress) -> dict[str, Any]:
        (urban, known), (start, end), parcels, model = self.state, self.period, self.parcels, self.model
        self.warn_if_none_is_urban()
        if not start:
            progress.warn(tr("With a start year of 0, urban_year cannot tell old urban land from open land."))
        parcel_outputs.log_model(model, progress)
        values = {**self.from_fields, **self.from_layers}
        suitability = model.suitability(len(parcels), (values[term.factor] for term in model.terms))
        land = parcels.land(known, urban, self.open_parcels(), model.metres, progress.part(0, 0.5))
        weight, part = model.neighbourhood_weight, progress.part(0.5, 0.6)
        growth = develop(land, suitability, weight, self.hectares, start, self.SEED, part, self.RANDOM_INDEX)
        numbers = parcel_outputs.summarise(growth, progress)
        years = parcel_outputs.urban_years(growth, known.tolist(), start)
        copies = [
            Copy(feature, [year], shape if self.REJOIN or is_repaired else None)
            for feature, year, shape, is_repaired in zip(self.features, years, parcels.shapes, parcels.repaired)
        ]
        if self.parent_field:
            parents = self.attribute(self.parent_field).classes()
            copies = parcel_outputs.rejoined(copies, parcels, parents, growth, progress.part(0.6, 0.75))
        field, legend = parcel_outputs.URBAN_YEAR, parcel_outputs.year_legend(start, end, not known.all())
        layer = FeatureCopies(self.PARCELS, {field: int}, copies, field, legend, is_flat=self.REJOIN)
        self.OUTPUT.write_features(layer, tr("Parcels in {year}", year=end), progress.part(0.75, 1))
        if self.TABLE:
            self.TABLE.write_records(parcel_outputs.yearly_records(growth, start), tr("Growth by year"))
        return numbers
