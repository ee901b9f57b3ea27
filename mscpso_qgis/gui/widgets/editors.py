"""One editor for each kind of parameter. `value` is what Processing would be given, or `None`."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsFileWidget, QgsFilterLineEdit, QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QLabel, QWidget

from ...compat import layer_filter
from ...core.errors import InputError
from ...core.i18n import tr
from ...layers.reading.parameters import NO_FIELD
from ..numbers import editable_number, parse_number
from .basics import tone


class Editor(QWidget):
    changed = pyqtSignal()

    def __init__(self, field: QWidget) -> None:
        super().__init__()
        self.field: Any = field
        self.box = QHBoxLayout(self)
        self.box.setContentsMargins(0, 0, 0, 0)
        self.box.addWidget(field)
        self.setFocusProxy(field)
        if isinstance(field, QComboBox):
            # A long layer name must not widen the dialog, nor scrolling a page change a choice.
            field.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            field.setMinimumContentsLength(12)
            field.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            field.installEventFilter(self)
            field.currentIndexChanged.connect(self.changed)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() == event.Type.Wheel and not watched.hasFocus():
            event.ignore()
            return True
        return False

    def value(self) -> Any:
        raise NotImplementedError

    def set_value(self, value: Any) -> None:
        raise NotImplementedError

    def state(self) -> Any:
        """The value as plain data for the project file. `set_value` takes it back."""
        return self.value()


class TextEditor(Editor):
    def __init__(self, placeholder: str) -> None:
        super().__init__(QgsFilterLineEdit())
        self.field.setPlaceholderText(placeholder)
        self.field.textChanged.connect(self.changed)

    def value(self) -> Any:
        return self.field.text().strip() or None

    def set_value(self, value: Any) -> None:
        self.field.setText("" if value is None else str(value))


class NumberEditor(TextEditor):
    """Text and not a spin box, which would round what is typed and cannot be left empty."""

    def __init__(self, name: str, placeholder: str, words: tuple[str, ...] = ()) -> None:
        """`words` may stand in place of a number."""
        super().__init__(placeholder)
        self._name, self._words = name, words
        self.unit = QLabel()
        self.unit.setMinimumWidth(self.fontMetrics().horizontalAdvance("ft/kft "))
        self.field.setMaximumWidth(self.fontMetrics().horizontalAdvance("0" * 26))
        self.field.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 13))
        self.box.setStretch(0, 1)
        self.box.addWidget(self.unit)
        self.box.addStretch()
        self.changed.connect(self._mark)

    def value(self) -> Any:
        state = self.state()
        if self._is_wrong():
            raise InputError(
                tr(
                    "{name} must be a number with no thousands separator, not “{value}”.",
                    name=self._name,
                    value=state,
                )
            )
        return state

    def state(self) -> Any:
        text = super().value()
        number = parse_number(text or "")
        if number is None:
            return text
        return int(number) if number.is_integer() else number

    def set_value(self, value: Any) -> None:
        super().set_value(editable_number(value) if isinstance(value, int | float) else value)

    def _is_wrong(self) -> bool:
        return isinstance(state := self.state(), str) and state.lower() not in self._words

    def _mark(self) -> None:
        wrong = self._is_wrong()
        self.field.setStyleSheet(f"QLineEdit {{ color: {tone(self, 'bad').name()} }}" if wrong else "")


class ChoiceEditor(Editor):
    def __init__(self, labels: dict[str, str]) -> None:
        super().__init__(QComboBox())
        for choice, label in labels.items():
            self.field.addItem(label, choice)

    def value(self) -> Any:
        return self.field.currentData()

    def set_value(self, value: Any) -> None:
        self.field.setCurrentIndex(max(self.field.findData(value), 0))


class FlagEditor(Editor):
    def __init__(self) -> None:
        super().__init__(QCheckBox())
        self.field.toggled.connect(self.changed)

    def value(self) -> Any:
        return self.field.isChecked()

    def set_value(self, value: Any) -> None:
        self.field.setChecked(bool(value))


class InpEditor(Editor):
    def __init__(self) -> None:
        super().__init__(QgsFileWidget())
        self.field.setFilter(tr("EPANET files (*.inp *.INP);;All files (*)"))
        self.field.fileChanged.connect(self.changed)

    def value(self) -> Any:
        # Windows puts quotes around a copied path.
        return self.field.filePath().strip().strip('"') or None

    def state(self) -> Any:
        return QgsProject.instance().writePath(self.value()) if self.value() else None

    def set_value(self, value: Any) -> None:
        self.field.setFilePath(QgsProject.instance().readPath(str(value)) if value else "")


class LayerEditor(Editor):
    def __init__(self, kinds: tuple[str, ...]) -> None:
        box = QgsMapLayerComboBox()
        box.setFilters(layer_filter(kinds))
        box.setAllowEmptyLayer(True, "–")
        box.setLayer(None)
        super().__init__(box)
        self._chosen: str | None = None
        self.losing_layer = False
        box.currentIndexChanged.disconnect(self.changed)  # the index also moves when other layers come and go
        box.layerChanged.connect(self._settle)
        QgsProject.instance().layersRemoved.connect(self._settle)

    def value(self) -> Any:
        return QgsProject.instance().mapLayer(self._chosen) if self._chosen else None

    def state(self) -> Any:
        return self._chosen

    def set_value(self, value: Any) -> None:
        self.field.setLayer(QgsProject.instance().mapLayer(value) if isinstance(value, str) else value)

    def _settle(self) -> None:
        layer = self.field.currentLayer()
        chosen = layer.id() if layer is not None else None
        if chosen == self._chosen:
            return
        model = self.field.model()
        listed = [self.field.layer(place) for place in range(model.rowCount())]
        self.losing_layer = self._chosen is not None and self._chosen not in [
            one.id() for one in listed if one
        ]
        self._chosen = None if self.losing_layer else chosen
        if self.losing_layer:
            self.field.setLayer(None)  # left alone, the box would move on to some other layer
        self.changed.emit()
        self.losing_layer = False


class FieldEditor(Editor):
    """An override for a field that is otherwise recognised by name."""

    def __init__(self) -> None:
        super().__init__(QComboBox())
        self.set_fields([], None)

    def set_fields(self, names: list[str], recognised: str | None, keep_missing: bool = False) -> None:
        chosen = self.value() if keep_missing or self.value() in (*names, NO_FIELD) else None
        self.field.blockSignals(True)
        self.field.clear()
        self.field.addItem(tr("Automatic: {value}", value=recognised) if recognised else tr("Automatic"))
        self.field.addItem(tr("No field"), NO_FIELD)
        for name in names:
            self.field.addItem(name, name)
        self.set_value(chosen)
        self.field.blockSignals(False)

    def value(self) -> Any:
        return self.field.currentData()

    def set_value(self, value: Any) -> None:
        if value and self.field.findData(value) < 0:
            self.field.addItem(str(value), str(value))
        self.field.setCurrentIndex(self.field.findData(str(value)) if value else 0)
