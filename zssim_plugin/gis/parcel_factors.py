"""The factors and the target of the parcel model, from fields, and its coefficients from a table."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ..calibration.parcel_fit import Observed, Target
from ..calibration.parcel_model import CLASS, DISTANCE, NUMBER, Factor, ParcelModel, Term
from ..core.arrays import Floats, Mask, count
from ..core.errors import ZssimError, gather_both, gather_each
from ..core.limits import MAX_CLASSES
from ..core.progress import Progress
from ..core.text import listing, number_text, quoted, tr
from ..engine.parcels import NEIGHBOURHOOD_METRES, NEIGHBOURHOOD_WEIGHT
from .parcel_fields import Attribute, Classes, class_key, warn_of_nulls
from .parcels import Parcels
from .parsing import name_key
from .tables import Column, Table, find_name
from .values import USUAL_NODATA

COEFFICIENT_COLUMNS = (
    Column("factor", ("factors", "field", "layer", "name", "variable", "term")),
    Column("coefficient", ("coefficients", "weight", "coeficiente", "系数")),
)
_INTERCEPT, _NEIGHBOURHOOD = "intercept", "neighbourhood"
_ALIASES = {"constant": _INTERCEPT, "neighborhood": _NEIGHBOURHOOD}
_LARGEST = 1e30


def _indicator(classes: Classes, value: str) -> Floats:
    return np.where(classes.known, classes.mask([class_key(value)]), np.nan)


def _warn_of_nodata(attribute: Attribute, numbers: Floats, among: Mask, progress: Progress) -> None:
    """Sampling a raster into a field often leaves its NoData value there."""
    for value in USUAL_NODATA:
        if parcels := count(among & (numbers == value)):
            progress.warn(
                tr(
                    "{field} is {value} in {parcels:,} open parcels, which was read as a number but often means "
                    "NoData. If it does, set them to null.",
                    field=attribute.title,
                    value=value,
                    parcels=parcels,
                )
            )


def observe(attribute: Attribute, as_classes: bool, fitted: Callable[[], Mask], progress: Progress) -> list[Observed]:
    """A field as factors: its numbers, or one factor for each class. The commonest class is the reference.

    The `fitted` parcels are asked for after the field is read, so that their problems do not hide its own.
    """
    numbers = None if as_classes or attribute.holds_words else attribute.numbers()
    among = fitted()
    if numbers is None:
        classes = attribute.classes()
        counts = classes.counts(among)
        if count(counts) > MAX_CLASSES:
            raise ZssimError(
                tr(
                    "{field} has {count:,} classes, and the limit is {limit}. Group them, or leave the field out.",
                    field=attribute.title,
                    count=count(counts),
                    limit=MAX_CLASSES,
                )
            )
        labels = [classes.labels[code] for code in np.flatnonzero(counts)]
        reference = classes.labels[int(np.argmax(counts))] if len(labels) > 1 else None
        observed = [
            Observed(Factor(CLASS, attribute.name, label), _indicator(classes, label), label == reference)
            for label in labels
        ]
    else:
        _warn_of_nodata(attribute, numbers, among, progress)
        observed = [Observed(Factor(NUMBER, attribute.name), numbers)]
    if not observed or np.isnan(observed[0].values[among]).all():
        raise ZssimError(tr("{field} is null in every open parcel. Fill it, or leave it out.", field=attribute.title))
    for item in observed[:1]:
        warn_of_nulls(attribute.title, np.isnan(item.values), among, tr("They take the mean of the rest."), progress)
    return observed


def term_values(
    attribute: Attribute, terms: Sequence[Term], open_parcels: Callable[[], Mask], is_fitted: bool, progress: Progress
) -> dict[Factor, Floats]:
    """The values of all the terms that come from one field."""
    values = {term.factor: attribute.numbers() for term in terms if term.factor.kind == NUMBER}
    for numbers in values.values():
        _warn_of_nodata(attribute, numbers, open_parcels(), progress)
    if named := [term.factor for term in terms if term.factor.kind == CLASS]:
        classes = attribute.classes()
        if not is_fitted:
            gather_each(lambda factor: find_name(class_key(factor.value), classes.keys, attribute.title), named)
        values.update({factor: _indicator(classes, factor.value) for factor in named})
        unseen = classes.counts(open_parcels() & ~classes.mask(class_key(factor.value) for factor in named))
        if is_fitted and unseen.any():
            progress.warn(
                tr(
                    "{field} has classes that the model was not fitted on, which count as its reference class: "
                    "{classes}.",
                    field=attribute.title,
                    classes=listing(
                        f"{quoted(classes.labels[k])} ({number_text(unseen[k])})" for k in np.flatnonzero(unseen)
                    ),
                )
            )
    outcome = tr("They take the mean that it had in calibration.") if is_fitted else tr("They score 0 for it.")
    warn_of_nulls(attribute.title, np.isnan(next(iter(values.values()))), open_parcels(), outcome, progress)
    return values


def typed_model(table: Table | None, fields: Sequence[str], layers: Sequence[str]) -> ParcelModel:
    """The model of a table. A row names a field, `field = class`, a layer, `intercept` or `neighbourhood`."""
    if table is None:
        return ParcelModel(0.0, (), NEIGHBOURHOOD_WEIGHT, NEIGHBOURHOOD_METRES)
    options = [Factor(NUMBER, name) for name in fields] + [Factor(DISTANCE, name) for name in layers]
    names = [*fields, *layers]

    def factor(row: int) -> Factor | str:
        text, where = table.columns["factor"][row], table.where(row, "factor")
        key = name_key(text)
        if key not in map(name_key, names):
            if _ALIASES.get(key, key) in (_INTERCEPT, _NEIGHBOURHOOD):
                return _ALIASES.get(key, key)
            for option in options[len(fields) :]:
                if key == name_key(option.label):
                    return option
            if "=" in text:
                field, _, value = text.partition("=")
                return Factor(CLASS, fields[find_name(field, fields, where)], class_key(value))
        return options[find_name(text, names, where)]

    factors, numbers = gather_both(lambda: gather_each(factor, range(len(table))), lambda: table.numbers("coefficient"))
    table.check_unique(factors, "factor")
    if max(map(abs, numbers), default=0) > _LARGEST:
        raise ZssimError(tr("{table} has a coefficient beyond ±1e30. Check its exponent.", table=table.name))
    given = dict(zip(factors, numbers))
    return ParcelModel(
        given.get(_INTERCEPT, 0.0),
        tuple(Term(key, value) for key, value in given.items() if isinstance(key, Factor)),
        given.get(_NEIGHBOURHOOD, NEIGHBOURHOOD_WEIGHT),
        NEIGHBOURHOOD_METRES,
    )


def check_target(
    parcels: Parcels, urban: Mask, forbidden: Mask, target: Target, fields: tuple[str, str], progress: Progress
) -> Target:
    """Refuse a target from which nothing can be learnt. A plan leaves existing urban land urban."""
    known, names = target.known, {"start": quoted(fields[0]), "target": quoted(fields[1])}
    grown, lost = known & target.urban & ~urban, known & urban & ~target.urban
    only_new_land = lost.any() and not (urban & target.urban).any()
    is_plan = target.is_plan or bool(only_new_land)
    if not grown.any() or (not is_plan and parcels.hectares(lost) > parcels.hectares(grown)):
        raise ZssimError(
            tr(
                "There is no growth from {start} to {target}: {grown:,.2f} ha become urban, and {lost:,.2f} ha cease "
                "to be. Check that the fields are not swapped or the same, and that the urban classes are right. If "
                "the target is a plan, say so in [TARGET_KIND].",
                grown=parcels.hectares(grown),
                lost=parcels.hectares(lost),
                **names,
            )
        )
    outcomes = np.unique(target.urban[known & ~urban & ~forbidden])
    if len(outcomes) < 2:
        raise ZssimError(
            tr(
                "In {target}, all or none of the parcels that may be built on are urban, so there is nothing to tell "
                "apart. Include more of the land around them, or exclude less.",
                **names,
            )
        )
    if is_plan and not target.is_plan:
        progress.warn(tr("{target} marks none of the existing urban parcels, so it is taken to be a plan.", **names))
    progress.note(
        tr(
            "{grown:,} parcels ({hectares:,.2f} ha) become urban in the target. {lost:,} urban parcels are not urban "
            "in it.",
            grown=count(grown),
            hectares=parcels.hectares(grown),
            lost=count(lost),
        )
    )
    if (grown & forbidden).any():
        progress.warn(
            tr(
                "{count:,} forbidden parcels are urban in the target. They are left out of the fit, and count as "
                "misses.",
                count=count(grown & forbidden),
            )
        )
    return Target(target.urban | urban if is_plan else target.urban, known, is_plan)
