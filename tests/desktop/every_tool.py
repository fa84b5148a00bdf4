"""Runs each tool from its dialog, with the parameters in examples.json. It runs inside the desktop."""

import json

from qgis.core import QgsProject
from qgis.utils import iface


def steps(user):
    seen = {}
    for tool, parameters in json.loads((user.folder / "examples.json").read_text(encoding="utf-8")).items():
        dialog = yield from user.open(tool, parameters)
        dialog.resize(1000, 900)
        yield from user.pause()
        user.photograph(f"dialog_{tool}", dialog)
        title, results = dialog.windowTitle(), (yield from user.run(dialog))
        iface.mapCanvas().zoomToFullExtent()
        yield from user.pause()
        user.photograph(f"map_{tool}")
        styles = [layer.renderer().type() for layer in user.layers().values() if layer.isSpatial()]
        seen[tool] = {"title": title, "output": str(results["OUTPUT"]), "styles": styles}
        QgsProject.instance().removeAllMapLayers()
    return seen
