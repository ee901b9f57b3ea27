"""Makes the core's `tr` speak QGIS's language."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from .core.i18n import set_translator
from .resources import I18N_DIR

_CONTEXT = b"mscpso"


def install(locale: str | None = None, folder: Path = I18N_DIR) -> None:
    """Use the compiled translation for `locale`, or for another region of its language, or English."""
    locale = (locale or QgsApplication.instance().translation() or QgsApplication.locale()).replace("-", "_")
    language = locale.split("_")[0]
    by_locale = {path.stem.removeprefix("mscpso_"): path for path in sorted(folder.glob("mscpso_*.qm"))}
    related = (path for name, path in by_locale.items() if name.split("_")[0] == language)
    path = by_locale.get(locale) or next(related, None)
    translator = QTranslator()
    if path is None or not translator.load(str(path)):
        uninstall()
        return
    # PyQt would encode a str as ASCII, and some messages hold “quotes” or units such as m³/h.
    set_translator(lambda text: translator.translate(_CONTEXT, text.encode(errors="replace")) or text)


def uninstall() -> None:
    set_translator(str)
