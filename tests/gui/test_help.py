"""The manual inside the plugin."""

import re
import zipfile

from qgis.PyQt.QtCore import QUrl

from mscpso_qgis.gui.help import anchor
from mscpso_qgis.resources import DOCS_DIR

from .driving import click, settle


def heading(manual):
    return manual.text.textCursor().block().text()


def test_help_opens_at_the_page_in_hand(dialog):
    click(dialog.help_button)
    assert heading(dialog.manual) == "A first design"
    seen = set()
    for page in (*dialog.inputs.panels[1:], dialog.results):
        dialog.open_page(page)
        click(dialog.help_button)
        seen.add((dialog.manual.page, heading(dialog.manual)))
        assert dialog.manual.text.textCursor().position() or page is dialog.results  # the heading exists
    assert len(seen) == 6
    assert {("inputs.md", "Catalogue"), ("reference.md", "Search parameters")} <= seen


def test_a_link_scrolls_to_its_heading(dialog):
    click(dialog.help_button)
    dialog.manual.text.anchorClicked.emit(QUrl("inputs.md#load-cases"))
    settle()
    assert heading(dialog.manual) == "Load cases"
    assert 0 <= dialog.manual.text.cursorRect().top() < 60


def test_the_zip_holds_the_manual_with_all_that_it_links_to(plugin_zip):
    with zipfile.ZipFile(plugin_zip) as archive:
        names = set(archive.namelist())
    for page in ("tutorial.md", "workbench.md"):
        assert f"mscpso_qgis/docs/{page}" in names
        for name, place in re.findall(r"]\(([^)#]*)#?([^)]*)\)", (DOCS_DIR / page).read_text("utf-8")):
            assert f"mscpso_qgis/docs/{name or page}" in names
            if place:
                assert place in map(
                    anchor, re.findall(r"(?m)^#+ (.*)", (DOCS_DIR / (name or page)).read_text("utf-8"))
                )
