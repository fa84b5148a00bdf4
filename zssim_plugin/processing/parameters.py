"""Parameters that are typed in. Each is declared once, and gives the dialog, the checks and the value."""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import IntEnum
from typing import TYPE_CHECKING, Any, TypeVar, cast

from qgis.core import (
    NULL,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsProperty,
)
from qgis.PyQt.QtCore import QDate, QDateTime

from ..core.errors import ZssimError
from ..core.limits import LAST_YEAR
from ..core.text import listing, quoted, tr
from ..gis.parsing import ClassList, name_key, parse_classes, parse_number, parse_year, parse_years
from .steps import Result, Step, Value

if TYPE_CHECKING:
    from .tool import Tool

Option = TypeVar("Option", bound=IntEnum)


def is_empty(raw: Any) -> bool:
    """Whether Processing handed over one of its many forms of nothing."""
    if isinstance(raw, (list, tuple)):
        return all(map(is_empty, raw))
    return raw is None or (isinstance(raw, str) and not raw.strip()) or (type(raw) is type(NULL) and raw == NULL)


def as_text(raw: Any) -> str:
    """A typed value or an attribute as the text that the parsers take."""
    if isinstance(raw, (QDate, QDateTime)):
        return str(raw.toString("yyyy-MM-dd"))
    if isinstance(raw, (list, tuple)):
        return ", ".join(map(as_text, raw))
    if isinstance(raw, float):  # an exponent, so that 1.125 cannot be taken for 1125 in a column of decimal commas
        text = repr(float(raw))  # NumPy's floats would give their type too
        return str(int(raw)) if raw.is_integer() else f"{text}e0" if len(text.partition(".")[2]) == 3 else text
    return "" if is_empty(raw) else str(raw)


class Parameter(Step[Value]):
    """A parameter of a tool. The attribute that it is assigned to is its public name."""

    def __init__(self, label: str, help_text: str, default: Any = None) -> None:
        self.label, self.help, self.default = label, help_text, default
        self.is_optional = self.is_advanced = False

    @property
    def title(self) -> str:
        """How messages refer to it: by its label for the dialog, and by its name for scripts."""
        return f"{self.label} [{self.name}]"

    def definition(self) -> QgsProcessingParameterDefinition:
        """The parameter as Processing knows it."""
        definition, flag = self.define(), QgsProcessingParameterDefinition.Flag
        definition.setHelp(self.help)
        if self.is_optional:
            definition.setFlags(definition.flags() | flag.FlagOptional)
        if self.is_advanced:
            definition.setFlags(definition.flags() | flag.FlagAdvanced)
        return definition

    def raw(self, tool: Tool) -> Any:
        """What the user gave, or the default."""
        raw = tool.values.get(self.name)
        if isinstance(raw, QgsProperty):
            raw = raw.value(tool.context.expressionContext())[0]
        return self.default if is_empty(raw) else raw

    def compute(self, tool: Tool) -> Value:
        raw = self.raw(tool)
        if raw is not None:
            return self.convert(raw, tool)
        if not self.is_optional:
            raise ZssimError(tr("{parameter} is needed, but was not given. Fill it in.", parameter=self.title))
        return cast("Value", None)

    def arguments(self, tool: Tool) -> list[str]:
        """The values that repeat this run on the command line."""
        raw = self.raw(tool)
        return [] if raw is None else [as_text(raw).removesuffix("e0")]

    def define(self) -> QgsProcessingParameterDefinition:
        """The bare definition."""
        raise NotImplementedError

    def convert(self, raw: Any, tool: Tool) -> Value:
        """The checked value of something that is not empty."""
        raise NotImplementedError


def optional(parameter: Parameter[Result]) -> Parameter[Result | None]:
    """Let a parameter be left empty. Its value is then None."""
    parameter.is_optional = True
    return parameter


def has_default(parameter: Parameter[Result]) -> Parameter[Result]:
    """Show a parameter as optional, though its default means that its value is never None."""
    parameter.is_optional = True
    return parameter


def advanced(parameter: Parameter[Result]) -> Parameter[Result]:
    """Put a parameter under Advanced."""
    parameter.is_advanced = True
    return parameter


def check_range(value: float, where: str, minimum: float, maximum: float) -> None:
    """Refuse a number outside its range."""
    if value < minimum:
        if minimum == 0:
            raise ZssimError(tr("{where}: {value:g} is negative. Give 0 or more.", where=where, value=value))
        raise ZssimError(
            tr("{where}: {value:g} is too small. Give at least {limit:g}.", where=where, value=value, limit=minimum)
        )
    if value > maximum:
        raise ZssimError(
            tr(
                "{where}: {value:,.10g} is too large. The limit is {limit:,.10g}.",
                where=where,
                value=value,
                limit=maximum,
            )
        )


class Number(Parameter[float]):
    """A number within a range."""

    def __init__(
        self,
        label: str,
        help_text: str,
        default: float | None = None,
        minimum: float = -math.inf,
        maximum: float = math.inf,
    ) -> None:
        super().__init__(label, help_text, default)
        self.minimum, self.maximum = minimum, maximum

    def define(self) -> QgsProcessingParameterDefinition:
        definition = QgsProcessingParameterNumber(
            self.name, self.label, QgsProcessingParameterNumber.Type.Double, self.default
        )
        if math.isfinite(self.minimum):
            definition.setMinimum(self.minimum)
        if math.isfinite(self.maximum):
            definition.setMaximum(self.maximum)
        if self.default is not None and round(self.default, 2) == self.default:
            definition.setMetadata({"widget_wrapper": {"decimals": 3}})  # the dialog would show 0.100000
        return definition

    def convert(self, raw: Any, tool: Tool) -> float:
        return self.parse(as_text(raw), self.title)

    def parse(self, text: str, where: str) -> float:
        """Read a value for this parameter from anywhere, such as a table of changes."""
        value = parse_number(text, where)
        check_range(value, where, self.minimum, self.maximum)
        return value


class Integer(Parameter[int]):
    """A whole number within a range."""

    def __init__(self, label: str, help_text: str, default: int | None, minimum: int, maximum: int) -> None:
        super().__init__(label, help_text, default)
        self.minimum, self.maximum = minimum, maximum

    def define(self) -> QgsProcessingParameterDefinition:
        kind = QgsProcessingParameterNumber.Type.Integer
        return QgsProcessingParameterNumber(
            self.name, self.label, kind, self.default, False, self.minimum, self.maximum
        )

    def convert(self, raw: Any, tool: Tool) -> int:
        return self.parse(as_text(raw), self.title)

    def parse(self, text: str, where: str) -> int:
        """Read a value for this parameter from anywhere, such as a table of changes."""
        value = parse_number(text, where)
        if not value.is_integer():
            raise ZssimError(tr("{where}: {value:g} is not a whole number. Round it.", where=where, value=value))
        check_range(value, where, self.minimum, self.maximum)
        return int(value)


class Year(Integer):
    """A year, which a script may also give as a date. `suggested` fills the dialog, and is no default for scripts."""

    def __init__(self, label: str, help_text: str, suggested: int | None = None) -> None:
        super().__init__(label, help_text, None, 0, LAST_YEAR)
        self._suggested = suggested

    def define(self) -> QgsProcessingParameterDefinition:
        definition = super().define()
        if self._suggested:
            definition.setGuiDefaultValueOverride(self._suggested)
        return definition

    def parse(self, text: str, where: str) -> int:
        return parse_year(text, where)


class Choice(Parameter[Option]):
    """One member of an enum. Its labels are in the order of the members, which never changes."""

    def __init__(self, label: str, help_text: str, default: Option, options: Sequence[str]) -> None:
        super().__init__(label, help_text, int(default))
        self._members, self.options = list(type(default))[: len(options)], list(options)

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterEnum(self.name, self.label, self.options, False, self.default)

    def convert(self, raw: Any, tool: Tool) -> Option:
        return self.parse(as_text(int(raw) if isinstance(raw, int) else raw), self.title)

    def parse(self, text: str, where: str) -> Option:
        """Read an option by its number or its label."""
        for member, label in zip(self._members, self.options):
            if name_key(text) in (str(member.value), name_key(label), member.name.lower()):
                return member
        options = listing(f"{number} ({label})" for number, label in enumerate(self.options))
        raise ZssimError(
            tr(
                "{where}: {text} is not an option. Choose from {options}.",
                where=where,
                text=quoted(text),
                options=options,
            )
        )


class Switch(Parameter[bool]):
    """A tick box."""

    def __init__(self, label: str, help_text: str, default: bool = False) -> None:
        super().__init__(label, help_text, default)

    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterBoolean(self.name, self.label, self.default)

    def convert(self, raw: Any, tool: Tool) -> bool:
        word = name_key(as_text(raw))
        if word not in ("true", "1", "yes", "false", "0", "no"):
            raise ZssimError(
                tr(
                    "{where}: {text} is neither true nor false. Give one of the two.",
                    where=self.title,
                    text=quoted(raw),
                )
            )
        return word in ("true", "1", "yes")


class _Text(Parameter[Value]):
    def define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(self.name, self.label, self.default)


class Text(_Text[str]):
    """A line of text."""

    def convert(self, raw: Any, tool: Tool) -> str:
        return as_text(raw).strip()


class Classes(_Text[ClassList]):
    """A list of class codes."""

    def convert(self, raw: Any, tool: Tool) -> ClassList:
        return parse_classes(as_text(raw), self.title)


class Years(_Text[list[int]]):
    """A list of years."""

    def convert(self, raw: Any, tool: Tool) -> list[int]:
        return parse_years(as_text(raw), self.title)
