"""The inputs of the rule-based automaton."""

from __future__ import annotations

from dataclasses import replace

from ..core.arrays import Mask
from ..core.errors import ZssimError
from ..core.legends import Entry
from ..core.limits import MAX_RADIUS, MAX_YEARS, check_memory
from ..core.text import listing, number_text, quoted, tr
from ..engine.neighbourhood import Shape, Window
from ..engine.rules import Rule, counted_groups
from ..gis.class_maps import read_class_map
from ..gis.class_names import LEGEND_COLUMNS, ClassNames, read_legend, read_names
from ..gis.classes import ClassMap
from ..gis.colour_maps import is_colour_picture, read_picture
from ..gis.landuse import chosen_codes
from ..gis.rasters import Raster
from ..gis.rule_records import Population
from ..gis.rule_tables import RULE_COLUMNS, Preset, WrittenRule, bind_rules, parse_rules
from ..gis.tables import Table
from ..gis.values import read_exclusion
from . import class_parameters, shared
from .form_parameters import Point
from .parameters import Choice, Classes, Integer, Number, advanced, optional
from .sources import Matrix, TableInput, one_table
from .steps import checked, loaded
from .tool import Tool

_SALONICA_DENSITY, _SALONICA_GROWTH = 160.0, 7030.4
_HOMES = ("residential", "housing", tr("Housing").casefold(), "urban")


class RulesTool(Tool):
    """Reads a map or a picture, a table of rules, and what turns new land into people."""

    bytes_per_cell = 40

    LAND_USE = class_parameters.land_use()
    PRESET = Choice(
        tr("Rules"),
        tr(
            "Artificial city knows open (0), urban (1) and obstacle (2). Salonica knows free (0), residential (1), "
            "commercial (2), road (3), highway (4), sea (5), forest (6) and industry (7). If your codes differ, say "
            "which class is which below."
        ),
        Preset.ARTIFICIAL_CITY,
        [tr("Artificial city"), tr("Salonica"), tr("Custom: my own table")],
    )
    RULES = optional(
        TableInput(
            tr("Rule table"),
            tr(
                "A CSV file, spreadsheet or layer with the columns from, if and then, such as: open | at least 3 urban "
                "and no water | urban. It replaces the preset's rules. The presets are such tables, in the plugin's "
                "folder resources/rules."
            ),
            RULE_COLUMNS,
        )
    )
    CLASS_NAMES = class_parameters.class_names()
    GENERATIONS = Integer(tr("Generations"), tr("How many times the rules are applied to the map."), 10, 1, MAX_YEARS)
    SHAPE = Choice(
        tr("Neighbourhood shape"),
        tr(
            "At radius 1 a square has 8 neighbours and a cross has 4. A circle needs a radius of 2, where it has 12, "
            "to differ from those. A wider cross is a diamond."
        ),
        Shape.SQUARE,
        [tr("Square (Moore)"), tr("Circle"), tr("Cross (von Neumann)")],
    )
    RADIUS = Integer(
        tr("Neighbourhood radius (cells)"), tr("How far a cell looks. It is not its own neighbour."), 1, 1, MAX_RADIUS
    )
    EXCLUDED = class_parameters.frozen_land()
    DENSITY = optional(
        Number(
            tr("Density of new land (people per hectare)"),
            tr("Gives the people of each generation in the table. The Salonica preset assumes 160."),
            None,
            0.001,
        )
    )
    POPULATION_GROWTH = optional(
        Number(
            tr("Growth of the population (people a year)"),
            tr("Gives the years that it takes to fill the new land. The Salonica preset assumes 7,030.4."),
            None,
            0.001,
        )
    )
    RESIDENTIAL_CLASSES = advanced(
        optional(
            Classes(
                tr("Classes that people live in"),
                tr("If empty, those named residential, housing or urban; failing that, all land that changes."),
            )
        )
    )
    CENTRE = advanced(
        optional(
            Point(
                tr("City centre"),
                tr("New areas are measured from it. If empty, it is the middle of the growing classes at the start."),
            )
        )
    )
    LEGEND = advanced(
        optional(
            TableInput(
                tr("Colour legend, if the map is a picture"),
                tr(
                    "A CSV file, spreadsheet or layer with the columns colour (such as #ff8000), class and, if you "
                    "like, name. Pixels on blended edges go to one of the classes that meet there."
                ),
                LEGEND_COLUMNS,
            )
        )
    )
    COLOUR_TOLERANCE = advanced(
        Number(
            tr("Colour tolerance"),
            tr("How far a patch of the picture may be from its legend colour, in levels of 0 to 255."),
            30,
            0,
            442,
        )
    )
    CELL_AREA = advanced(
        optional(
            Number(
                tr("Area of a cell (m²)"),
                tr("For a picture that is not georeferenced. It sets the hectares and distances in the tables."),
                None,
                1e-6,
                1e12,
            )
        )
    )
    RULE_ROWS = advanced(
        optional(Matrix(tr("Rule table, typed in"), tr("A row for each rule: from, if and then."), RULE_COLUMNS))
    )
    CLASS_NAMES_TABLE = class_parameters.class_names_table()
    BAND = shared.band("LAND_USE")

    def main_raster(self) -> Raster:
        return self.LAND_USE

    @checked
    def window(self) -> Window:
        window = Window(self.RADIUS, self.SHAPE)
        self.progress.note(tr("A cell has {count:,} neighbours.", count=window.size - 1))
        if window == Window(1, Shape.CIRCLE):
            self.progress.warn(tr("A circle of radius 1 is the same as the cross. For a round one, set RADIUS to 2."))
        return window

    @checked
    def legend(self) -> list[Entry]:
        if self.LEGEND is None and self.BAND is None and is_colour_picture(self.LAND_USE):
            self.progress.warn(
                tr(
                    "{name} may be a colour picture, but only its first band is read, as class codes. To read its "
                    "colours, give a colour legend [LEGEND].",
                    name=quoted(self.LAND_USE.name),
                )
            )
        return read_legend(self.LEGEND) if self.LEGEND else []

    @checked
    def names(self) -> ClassNames:
        given = read_names(one_table(self.CLASS_NAMES, self.CLASS_NAMES_TABLE))
        in_legend = {int(entry.value): entry.label for entry in self.legend[::-1] if entry.label}
        return ClassNames(given, in_legend if self.legend else self.LAND_USE.class_names, self.PRESET.legend())

    @checked
    def own_rules(self) -> Table | None:
        table = one_table(self.RULE_ROWS, self.RULES)
        if table is None and self.PRESET is Preset.CUSTOM:
            raise ZssimError(tr("Custom rules need a rule table [RULES]. Choose one, or choose a preset."))
        if table is not None:
            self.progress.note(tr("The {count} rules of {table} are used.", count=len(table), table=table.name))
        return table

    @checked
    def written(self) -> list[WrittenRule]:
        return parse_rules(self.own_rules or self.PRESET.table(), self.names)

    @loaded
    def classes(self) -> ClassMap:
        if self.legend:
            return read_picture(self.LAND_USE, self.legend, self.COLOUR_TOLERANCE, self.progress)
        return read_class_map(self.LAND_USE, self.grid, self.progress)

    @loaded
    def used_names(self) -> ClassNames:
        """The names, less the unused ones that a preset assumes. In a map of 0 and one value, that value is urban."""
        words = {term.word for rule in self.written for term in (*rule.terms(), rule.result) if term}
        idle = [entry for entry in self.names.assumed if entry.label not in words]
        names = replace(self.names, preset=[entry for entry in self.names.preset if entry not in idle])
        others = [code for code in self.classes.codes if code]
        is_plain = self.PRESET is Preset.ARTIFICIAL_CITY and self.own_rules is None and not names.given
        if is_plain and len(others) == 1 and others[0] not in (1, 2) and others[0] not in names.on_map:
            return replace(names, on_map={**names.on_map, others[0]: "urban"})
        return names

    @loaded
    def bound(self) -> tuple[list[int], list[Rule]]:
        """The class codes of the run, and its rules."""
        written = parse_rules(self.own_rules or self.PRESET.table(), self.used_names)
        codes, rules = bind_rules(written, self.classes, self.window, self.progress)
        self.used_names.report(self.classes, codes, self.progress)
        check_memory(self.classes.name, (self.bytes_per_cell + 2 * len(counted_groups(rules))) * self.grid.cells)
        return codes, rules

    @loaded
    def free(self) -> Mask | None:
        return ~read_exclusion(self.EXCLUDED, self.grid, self.progress) if self.EXCLUDED else None

    @loaded
    def population(self) -> Population:
        codes, meanings = self.bound[0], self.used_names.meanings
        homes = self.RESIDENTIAL_CLASSES or next((meanings[word] for word in _HOMES if word in meanings), None)
        positions = [position for position, code in enumerate(codes) if homes and code in homes]
        if self.RESIDENTIAL_CLASSES and not positions:
            chosen_codes(self.classes, self.RESIDENTIAL_CLASSES, self.progress)  # which lists the classes found
        density, growth = self.DENSITY, self.POPULATION_GROWTH
        if self.PRESET is Preset.SALONICA:
            density, growth = density or _SALONICA_DENSITY, growth or _SALONICA_GROWTH
        if density:
            self.progress.note(
                tr(
                    "People: {density:g} a hectare of new land in class {codes}. Years: {growth} more people a year.",
                    density=density,
                    codes=listing(codes[k] for k in positions or range(len(codes))),
                    growth=number_text(growth, ",.10g") if growth else tr("unknown"),
                )
            )
        else:
            self.progress.note(tr("For people and years in the table, give DENSITY and POPULATION_GROWTH."))
        return Population(positions, density, growth)
