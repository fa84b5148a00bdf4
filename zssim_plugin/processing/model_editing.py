"""The toolbox's context-menu entry that opens one of our models in the modeler. It needs the QGIS desktop."""

from __future__ import annotations

from processing.gui.ContextAction import ContextAction
from processing.gui.ProviderActions import ProviderContextMenuActions
from processing.modeler.ModelerDialog import ModelerDialog
from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QIcon

from ..core.text import tr
from .graphical_models import ShippedModel


class OpenInModeler(ContextAction):
    """QGIS offers its own Edit Model only for the models of the user and of the project."""

    def __init__(self) -> None:
        super().__init__()
        self.name = tr("Open a Copy in the Modeler…")

    def add_to_toolbox(self) -> None:
        """Call it when the plugin's GUI starts."""
        ProviderContextMenuActions.registerProviderContextMenuActions([self])

    def remove_from_toolbox(self) -> None:
        """Call it when the plugin is unloaded."""
        ProviderContextMenuActions.deregisterProviderContextMenuActions([self])

    def icon(self) -> QIcon:
        return QgsApplication.getThemeIcon("/processingModel.svg")

    def isEnabled(self) -> bool:
        return isinstance(self.itemData, ShippedModel)

    def execute(self) -> None:
        dialog = ModelerDialog.create(self.itemData.editable_copy())
        dialog.update_model.connect(QgsApplication.processingRegistry().providerById("model").refreshAlgorithms)
        dialog.show()
        dialog.activate()
