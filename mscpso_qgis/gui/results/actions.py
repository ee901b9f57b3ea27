"""What can be done with a finished run: apply it, export it, or copy its command."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

from qgis.core import QgsProviderRegistry
from qgis.PyQt.QtCore import QObject, Qt, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QWidget
from qgis.utils import OverrideCursor

from ...core.errors import MscPsoError
from ...core.i18n import tr, translatable
from ...core.outputs.files import FILE_NAMES, write_files
from ...core.outputs.staging import Staging, check_destinations
from ...layers.results.saving import stage_table
from ...layers.results.styles import style_nodes, style_pipes
from ..widgets.basics import add_item, ask_for_file, button, confirm, menu_button
from .applying import LayerEdit
from .command import repeating_command
from .run import Run

_LAYERS = "layers"
_EXPORTS = {
    "report": (translatable("Report…"), "HTML (*.html)"),
    "inp": (translatable("EPANET INP file…"), "EPANET (*.inp)"),
    "quantities": (translatable("Bill of quantities…"), "CSV (*.csv)"),
    _LAYERS: (translatable("Layers, with their styles…"), "GeoPackage (*.gpkg)"),
}


class RunActions(QObject):
    done = pyqtSignal(str)
    failed = pyqtSignal(object)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._window = parent
        self.run: Run | None = None
        self.apply_button = button(
            tr("Apply to my layers"), partial(self._do, self._apply), "mActionToggleEditing"
        )
        self.apply_button.setToolTip(
            tr("Write the new diameters into your pipe layer, as one edit that can be undone")
        )
        self.export_button = menu_button(tr("Export"), "mActionFileSaveAs")
        menu = self.export_button.menu()
        for kind, (label, _) in _EXPORTS.items():
            add_item(menu, tr(label), partial(self._do, partial(self._export, kind)))
        menu.addSeparator()
        add_item(menu, tr("Copy as qgis_process command"), partial(self._do, self._copy_command))

    def refresh(self) -> None:
        run = self.run
        self.apply_button.setEnabled(run is not None and run.result.searched and bool(run.sources))

    def _do(self, action: Callable[[Run], str]) -> None:
        try:
            if self.run is not None and (message := action(self.run)):
                self.done.emit(message)
        except MscPsoError as error:
            self.failed.emit(error)

    def _apply(self, run: Run) -> str:
        edit = LayerEdit(run)
        if edit.is_empty:
            return tr("The layer already holds this design.")
        if not confirm(self._window, tr("Apply to my layers"), edit.description()):
            return ""
        with OverrideCursor(Qt.CursorShape.WaitCursor):
            edit.apply()
        return tr(
            "The design is now an unsaved edit of “{layer}”. Save the layer's edits to keep it, "
            "or select the layer and use Edit ▸ Undo.",
            layer=edit.layer.name(),
        )

    def _export(self, kind: str, run: Run) -> str:
        label, patterns = _EXPORTS[kind]
        path = ask_for_file(
            self._window, tr(label).rstrip("…"), patterns, FILE_NAMES.get(kind, "design.gpkg")
        )
        if path is None:
            return ""
        if kind == _LAYERS:
            check_destinations([path], _input_files(run))
            with Staging() as staging:
                for name, style in (("pipes", style_pipes), ("nodes", style_nodes)):
                    table = getattr(run.outcome, name)
                    stage_table(staging, table, path, name, partial(style, units=run.result.units))
                staging.commit()
        else:
            write_files(run.result, {kind: path}, _input_files(run))
        if kind == "report":
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))
        return tr("Saved {path}.", path=path)

    def _copy_command(self, run: Run) -> str:
        with OverrideCursor(Qt.CursorShape.WaitCursor):
            line, folder = repeating_command(run)
        QApplication.clipboard().setText(line)
        message = tr(
            "The command is on the clipboard. Its tables and outputs are kept in {folder}.", folder=folder
        )
        if run.result.stopped != "finished":
            message += " " + tr("This run was cut short, so the command may find another design.")
        return message


def _input_files(run: Run) -> list[Path]:
    registry, snapshot = QgsProviderRegistry.instance(), run.outcome.loaded.source.snapshot
    paths = [registry.decodeUri(one.provider, one.uri).get("path") for one in run.sources.values()]
    paths.append(snapshot.values["TEMPLATE_INP"] if snapshot else None)
    return [Path(path) for path in paths if path]
