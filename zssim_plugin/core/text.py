"""Translatable text, without a dependency on Qt."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from string import Formatter

_translators: list[Callable[[str], str]] = []


def use_translator(translator: Callable[[str], str]) -> None:
    """Send all later calls of `tr` through `translator`."""
    _translators[:] = [translator]


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill its `{placeholders}`. `make messages` collects the literals given here."""
    translated = _translators[0](text) if _translators else text
    return _Filler().vformat(translated, (), values) if values else translated


def number_text(value: object, spec: str = ",.0f") -> str:
    """`format`, with the language's own thousands mark: in Spanish, 1,250 would be read as a fraction."""
    text = format(value, spec)
    return text.replace(",", tr("1,000")[1:-3]) if "," in spec else text


class _Filler(Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        return number_text(value, format_spec)


def translation_notice() -> list[str]:
    """A paragraph on where the translation comes from, if one is in use."""
    if not _translators:
        return []
    return [tr("Model-translated from English, and not reviewed by a person. In doubt, the English text holds.")]


def listing(items: Iterable[object], most: int = 30) -> str:
    """Join items with commas, cutting a long list short."""
    words = [str(item) for item in items]
    if len(words) > most:
        words[most:] = [tr("and {count} more", count=len(words) - most)]
    return ", ".join(words) or tr("none")


def quoted(text: object, most: int = 60) -> str:
    """A user's own text, made fit to stand inside a one-line message. Long names often differ only at the end."""
    line = "".join(letter if letter.isprintable() else " " for letter in str(text))
    return f"“{line if len(line) <= most else line[: most - most // 4] + '…' + line[len(line) - most // 4 :]}”"


def share_text(value: float | None, digits: int = 3) -> str:
    """A score with fixed decimals, or the word for a ratio whose divisor is zero."""
    return tr("undefined") if value is None else f"{value:.{digits}f}"
