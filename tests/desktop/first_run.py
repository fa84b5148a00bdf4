"""A new user's first five minutes. It runs inside the desktop, and returns what test_desktop.py judges."""

import sys

import numpy as np
from qgis import utils
from qgis.core import QgsApplication, QgsMapRendererSequentialJob, QgsProject, QgsTemporalNavigationObject
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QImage


def legend(layer):
    tree = utils.iface.layerTreeView().layerTreeModel()
    node = QgsProject.instance().layerTreeRoot().findLayer(layer.id())
    return [entry.data(0) for entry in tree.layerLegendNodes(node)]


def drawn_cells(layer):
    """How many cells of a raster the canvas would draw now, at a pixel a cell."""
    settings = utils.iface.mapCanvas().mapSettings()
    settings.setLayers([layer])
    settings.setOutputSize(QSize(layer.width(), layer.height()))
    settings.setExtent(layer.extent())
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage().convertToFormat(QImage.Format.Format_RGB32)
    return int((np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint32) != 0xFFFFFFFF).sum())


def presence():
    provider = QgsApplication.processingRegistry().providerById("zssim")
    menus = [entry.menu() for entry in utils.iface.pluginMenu().actions() if entry.text() == "ZSSIM"]
    return {
        "tools": len(provider.algorithms()) if provider else 0,
        "menu": [entry.text() for menu in menus for entry in menu.actions()],
    }


def steps(user):
    seen = {"installed": presence(), "file": sys.modules["zssim"].__file__}
    yield from user.run((yield from user.choose("samplecity")))
    sample = user.layers()
    seen["sample"] = {name: layer.renderer().type() for name, layer in sample.items() if layer.isSpatial()}
    seen["results"] = yield from user.run((yield from user.choose("forecast")))
    outputs = {name: layer for name, layer in user.layers().items() if name not in sample}
    seen["outputs"] = {name: [layer.renderer().type(), legend(layer)] for name, layer in outputs.items()}
    seen["order"] = list(user.layers())
    tree = QgsProject.instance().layerTreeRoot()
    seen["ticked"] = [name for name, layer in user.layers().items() if tree.findLayer(layer.id()).isVisible()]

    years, controller = outputs["Year of development, 2020–2040"], utils.iface.mapCanvas().temporalController()
    seen["loaded"] = drawn_cells(years)
    controller.setNavigationMode(QgsTemporalNavigationObject.NavigationMode.Animated)
    seen["frames"] = {}
    for frame in (0, 7, 20):
        controller.setCurrentFrameNumber(frame)
        yield from user.pause()
        seen["frames"][2020 + frame] = drawn_cells(years)
    controller.setNavigationMode(QgsTemporalNavigationObject.NavigationMode.NavigationOff)
    yield from user.pause()
    seen["stopped"] = drawn_cells(years)

    utils.unloadPlugin("zssim")
    yield from user.pause()
    seen["unloaded"] = presence()
    utils.loadPlugin("zssim")
    utils.startPlugin("zssim")
    yield from user.pause()
    seen["reloaded"] = presence()
    seen["again"] = yield from user.run((yield from user.open("animate", {"YEAR": years.id()})))
    return seen
