"""Starts a required parameter empty in the toolbox.

QGIS fills a required number with 0 and a required table with any layer, which would put a meaningless design
one click away. Only an optional parameter's widget can be empty.
"""

from __future__ import annotations

import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import Qgis, QgsProcessingParameterDefinition

_OPTIONAL = QgsProcessingParameterDefinition.Flag.FlagOptional
_WRAPPER = "widget_wrapper"


def start_unset(definition: QgsProcessingParameterDefinition) -> None:
    if Qgis.versionInt() >= 40000:
        # QGIS 4 drops widgets that are chosen by class. The algorithm's own check still asks for the value.
        definition.setFlags(definition.flags() | _OPTIONAL)
    else:
        options = definition.metadata().get(_WRAPPER, {})
        definition.setMetadata({_WRAPPER: {**options, "class": f"{__name__}.{UnsetWidget.__name__}"}})


class UnsetWidget:
    """Gives QGIS's own widget, built as if the parameter were optional. Its label does not say so."""

    def __new__(cls, definition: QgsProcessingParameterDefinition, *place: Any, **options: Any) -> Any:
        from processing.gui.wrappers import WidgetWrapperFactory

        metadata = dict(definition.metadata())
        definition.setMetadata({_WRAPPER: options})
        try:
            with _optional(definition):  # the modeler builds its widget at once
                wrapper = WidgetWrapperFactory.create_wrapper(definition, *place)
        finally:
            definition.setMetadata(metadata)
        held, kind = weakref.ref(wrapper), type(wrapper)

        def create_widget(context: Any) -> Any:
            with _optional(definition):
                return kind.createWrappedWidget(held(), context)

        if hasattr(wrapper, "createWrappedWidget"):
            wrapper.createWrappedWidget = create_widget
        return wrapper


@contextmanager
def _optional(definition: QgsProcessingParameterDefinition) -> Iterator[None]:
    flags = definition.flags()
    definition.setFlags(flags | _OPTIONAL)
    try:
        yield
    finally:
        definition.setFlags(flags)
