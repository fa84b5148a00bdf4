"""The adapter that shows a tool to Processing."""

from __future__ import annotations

from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtGui import QIcon

from ..core.errors import CancelledError, ZssimError
from ..core.progress import Progress
from ..core.text import tr, translation_notice
from .plugin import ICON
from .tool import Tool


class Algorithm(QgsProcessingAlgorithm):
    """One tool, as a Processing algorithm."""

    def __init__(self, tool_class: type[Tool]) -> None:
        super().__init__()
        self.tool_class = tool_class
        self._prepared: Tool | None = None
        self._booked: dict[str, QgsProcessingContext.LayerDetails] = {}

    def createInstance(self) -> Algorithm:
        return Algorithm(self.tool_class)

    def name(self) -> str:
        return self.tool_class.id

    def displayName(self) -> str:
        return self.tool_class.label

    def group(self) -> str:
        return self.tool_class.group.label

    def groupId(self) -> str:
        return self.tool_class.group.id

    def shortHelpString(self) -> str:
        return "\n".join([self.tool_class.help, *translation_notice()])

    def shortDescription(self) -> str:
        return self.tool_class.help.partition("\n")[0]

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICON.with_stem(self.tool_class.group.icon))

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for parameter in self.tool_class.parameters():
            self.addParameter(parameter.definition())
        for output in self.tool_class.extra_outputs():
            self.addOutput(output)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """In place of QGIS's check, which stops at the first problem and does not say what it is."""
        try:
            with closing(self.tool_class(self, parameters, context, Progress(), is_trial=True)) as tool:
                tool.trial()
        except ZssimError as error:
            return False, str(error)
        return True, ""

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """Look at the layers here, in the main thread. Problems wait, to be raised with those that reading finds."""
        self._prepared = self.tool_class(self, parameters, context, _progress(feedback))
        with suppress(ZssimError):
            self._prepared.check(read_cells=False)
        outputs = {destination.path for destination in self._prepared.destinations().values()}
        self._booked = {
            key: details for key, details in context.layersToLoadOnCompletion().items() if Path(key) in outputs
        }
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        tool = self._prepared or self.tool_class(self, parameters, context, _progress(feedback))
        # The worker thread has a context of its own, whose list of layers to load will replace the main thread's.
        self._prepared, tool.context = None, context
        for key, details in self._booked.items():
            context.addLayerToLoadOnCompletion(key, details)
        try:
            with closing(tool):
                return tool.execute()
        except CancelledError:
            layers = context.layersToLoadOnCompletion()
            context.setLayersToLoadOnCompletion(
                {key: details for key, details in layers.items() if key not in self._booked}
            )
            tool.progress.warn(tr("Cancelled. No output was written."))
            return {}
        except ZssimError as error:
            message = str(error)
        except MemoryError:
            message = tr(
                "The run ran out of memory. Close other programs, clip the map to the study area, or coarsen its cells."
            )
        raise QgsProcessingException(message)


def _progress(feedback: QgsProcessingFeedback | None) -> Progress:
    if feedback is None:
        return Progress()

    def advance(fraction: float) -> None:
        if 100 * fraction > feedback.progress():
            feedback.setProgress(100 * fraction)

    return Progress(advance, feedback.pushInfo, feedback.pushWarning, feedback.isCanceled)
