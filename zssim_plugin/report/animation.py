"""Growth as an animated GIF, with the year, a legend and a scale bar in every frame."""

from __future__ import annotations

import io
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from importlib import import_module

import numpy as np

from ..core import legends
from ..core.arrays import Array, Mask
from ..core.errors import ZssimError
from ..core.progress import Progress
from ..core.text import tr
from ..gis.year_maps import OUTSIDE, YearPicture
from .pictures import INK, scale_bar

Lettering = Callable[[str, int], Array]
"""Draws one line of text at a height in pixels, as the share of ink in each pixel from 0 to 255."""

_MOST_FRAMES = 100
_LAST_FRAME_SECONDS = 2.0
_PAPER, _OPEN, _EXCLUDED, _OLD, _GROWN, _NEW, _FIRST_GREY = range(7)
_GREYS = 32
COLOURS = ("#ffffff", legends.OPEN_LAND, legends.PALE_GREEN, legends.OLD_URBAN, legends.AMBER, legends.WARM[3])


@dataclass(frozen=True)
class Film:
    """What is shown."""

    picture: YearPicture
    years: Sequence[int]
    """The year of each frame."""
    title: str = ""
    excluded: Mask | None = None


def frame_years(start: int, end: int) -> list[int]:
    """Every year or, in a long run, every few. The first and the last are always there."""
    return [*range(start, end, -(-(end - start) // _MOST_FRAMES)), end]


def check_pillow() -> None:
    """Refuse, before any work, if the GIF cannot be encoded."""
    try:
        import_module("PIL.Image")
    except ImportError:
        raise ZssimError(
            tr("An animation needs Pillow, which comes with Matplotlib: install python3-matplotlib, and restart QGIS.")
        ) from None


def gif(film: Film, seconds: float, lettering: Lettering, progress: Progress) -> bytes:
    """The film as a GIF that loops, and rests on its last frame."""
    from PIL import Image  # noqa: PLC0415 - optional

    greys = [legends.blend((COLOURS[_PAPER], INK), step / (_GREYS - 1)) for step in range(_GREYS)]
    palette = [channel for colour in (*COLOURS, *greys) for channel in legends.rgb(colour)]
    sheet, images = _Sheet(film, lettering), []
    for position in progress.part(0, 0.5).each(range(len(film.years))):
        images.append(Image.fromarray(sheet.frame(position)))
        images[-1].putpalette(palette)
    durations = [1000 * seconds] * (len(images) - 1) + [1000 * max(seconds, _LAST_FRAME_SECONDS)]
    buffer, later = io.BytesIO(), progress.part(0.5, 1).each(images[1:])
    images[0].save(buffer, "GIF", save_all=True, append_images=later, duration=durations, loop=0, optimize=False)
    return buffer.getvalue()


class _Sheet:
    """The layout, from the top: title, year, map, scale bar and legend. Pixels are positions in the palette."""

    def __init__(self, film: Film, lettering: Lettering) -> None:
        self._film, self._lettering = film, lettering
        years = film.picture.years
        self._unit = unit = max(12, max(years.shape) // 44)
        self._width = max(years.shape[1], 26 * unit)
        self._land = np.where(years == OUTSIDE, _PAPER, _OPEN).astype(np.uint8)
        if film.excluded is not None:
            self._land[film.excluded & (years != OUTSIDE)] = _EXCLUDED
        self._land[(years > 0) & (years <= film.years[0])] = _OLD
        self._top = [self._text(film.title, 1.3)] if film.title else []
        self._bottom = [self._scale_bar(), *self._legend()]

    def frame(self, position: int) -> Array:
        film, years = self._film, self._film.picture.years
        start, year, before = film.years[0], film.years[position], film.years[max(position - 1, 0)]
        land = self._land.copy()
        land[(years > start) & (years <= before)] = _GROWN
        land[(years > before) & (years <= year)] = _NEW
        grown = film.picture.hectares[start + 1 : year + 1].sum()
        caption = tr("{hectares:,.0f} ha built on since {year}", hectares=grown, year=start)
        heading = self._row([self._text(str(year), 2), self._text(caption, 1)], self._unit)
        parts = [
            np.pad(part, ((0, self._unit // 2), (0, self._width - part.shape[1])))
            for part in (line[:, : self._width] for line in (*self._top, heading, land, *self._bottom))
        ]
        return np.pad(np.vstack(parts), self._unit)

    def _text(self, text: str, size: float) -> Array:
        """A line of text, made smaller if it would not fit."""
        ink = self._lettering(text, round(size * self._unit))
        if ink.shape[1] > self._width:
            ink = self._lettering(text, max(6, int(0.97 * size * self._unit * self._width / ink.shape[1])))
        return (_FIRST_GREY + ink // (256 // _GREYS)).astype(np.uint8)

    @staticmethod
    def _row(parts: Sequence[Array], gap: int) -> Array:
        """Side by side, centred on one line, with a gap after each."""
        height = max(map(len, parts))
        spare = [height - len(part) for part in parts]
        return np.hstack([np.pad(part, ((n // 2, n - n // 2), (0, gap))) for part, n in zip(parts, spare)])

    def _scale_bar(self) -> Array:
        pixel = self._film.picture.pixel_metres
        metres, label = scale_bar(self._width * pixel)
        bar = np.full((self._unit // 3, round(metres / pixel)), _FIRST_GREY + _GREYS - 1, np.uint8)
        return self._row([bar, self._text(label, 1)], self._unit // 2)

    def _legend(self) -> list[Array]:
        start, step = self._film.years[0], self._film.years[1] - self._film.years[0]
        labels = {
            _OLD: tr("Urban in {year}", year=start),
            _GROWN: tr("Built on since"),
            _NEW: tr("New this year") if step == 1 else tr("New since the last frame"),
            _OPEN: tr("Not built on"),
            **({} if self._film.excluded is None else {_EXCLUDED: tr("Excluded")}),
        }
        lines: list[list[Array]] = [[]]
        for colour, label in labels.items():
            swatch = np.pad(np.full((self._unit,) * 2, colour, np.uint8), 1, constant_values=_FIRST_GREY + _GREYS // 2)
            entry = self._row([swatch, self._text(label, 1)], self._unit // 2)
            if lines[-1] and self._row([*lines[-1], entry], self._unit // 2).shape[1] > self._width:
                lines.append([])
            lines[-1].append(entry)
        return [self._row(line, self._unit // 2) for line in lines]
