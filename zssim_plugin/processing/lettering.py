"""Text for pictures. Qt draws it, since it finds a font for every language that the system can show."""

from __future__ import annotations

import numpy as np
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QFont, QFontMetrics, QImage, QPainter

from ..core.arrays import Array


def lettering(text: str, height: int) -> Array:
    """One line of text, as the share of ink in each pixel from 0 to 255. It may be called in any thread."""
    font = QFont()
    font.setPixelSize(height)
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    metrics = QFontMetrics(font)
    image = QImage(metrics.horizontalAdvance(text) + 2, round(1.4 * height), QImage.Format.Format_RGBA8888)
    image.fill(Qt.GlobalColor.transparent)
    painter = QPainter(image)
    painter.setFont(font)
    painter.setPen(Qt.GlobalColor.black)
    painter.drawText(0, round(1.05 * height), text)
    painter.end()
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8)
    return pixels.reshape(image.height(), image.width(), 4)[..., 3]
