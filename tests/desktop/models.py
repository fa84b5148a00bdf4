"""Opens each shipped model from the toolbox's context menu, and runs one from its dialog, in the desktop."""

from functools import partial

from processing.gui.ProviderActions import ProviderContextMenuActions
from processing.modeler.ModelerDialog import ModelerDialog
from qgis import utils
from qgis.gui import QgsModelChildAlgorithmGraphicItem, QgsProcessingToolboxTreeView
from qgis.PyQt.QtCore import QModelIndex, QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication


def entries(tree, parent):
    for row in range(tree.model().rowCount(parent)):
        index = tree.model().index(row, 0, parent)
        yield index
        yield from entries(tree, index)


def steps(user):
    toolbox, seen = utils.plugins["processing"].toolbox, {}
    toolbox.show()
    tree = toolbox.findChild(QgsProcessingToolboxTreeView)
    for index in list(entries(tree, QModelIndex())):
        model = tree.algorithmForIndex(index)
        if model is None or model.id() not in ("zssim:sevenforms", "zssim:trendbreak"):
            continue
        tree.scrollTo(index)
        yield from user.pause()
        QTimer.singleShot(0, partial(toolbox.showPopupMenu, tree.visualRect(index).center()))
        yield QApplication.activePopupWidget
        menu = QApplication.activePopupWidget()
        (entry,) = (entry for entry in menu.actions() if "Modeler" in entry.text())
        entry.trigger()
        menu.close()
        yield from user.pause(1)
        (dialog,) = (w for w in QApplication.topLevelWidgets() if isinstance(w, ModelerDialog) and w.isVisible())
        dialog.resize(1600, 1150)
        yield from user.pause()
        dialog.findChild(QAction, "mActionZoomToItems").trigger()
        yield from user.pause()
        user.photograph(model.name(), dialog)
        drawn = [item for item in dialog.view().scene().items() if isinstance(item, QgsModelChildAlgorithmGraphicItem)]
        seen[model.name()] = {
            "place": [index.parent().parent().data(), index.parent().data()],
            "steps": len(drawn),
            "problems": dialog.model().validate()[1],
            "file": dialog.model().sourceFilePath(),
        }
        dialog.setDirty(False)
        dialog.close()
        yield from user.pause()
    city = yield from user.run((yield from user.open("samplecity", {"SIZE": 150})))
    given = {"URBAN": city["LANDUSE_2010"], "CENTRE_POINTS": city["TOWN_CENTRES"], "ROAD_LINES": city["ROADS"]}
    typed = {"URBAN_CLASSES": "1-3", "EXCLUDED_CLASSES": "6 7", "VALUED_CLASSES": "5", "DEMAND": 480}
    yield from user.run((yield from user.open("sevenforms", {**given, **typed})))
    seen["compared"] = [row["scenario"] for row in user.layers()["Comparison of scenarios"].getFeatures()]
    utils.unloadPlugin("zssim")
    left = [action for action in ProviderContextMenuActions.actions if type(action).__module__.startswith("zssim")]
    return {**seen, "entries left": len(left)}
