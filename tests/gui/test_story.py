"""An engineer's day, in the real dock. Set MSCPSO_SCREENSHOTS to a folder to see each step."""

import os
from pathlib import Path

import pytest
from qgis.core import QgsProject

from .driving import (
    answer,
    click,
    column_of,
    export,
    inp_diameters,
    marks,
    notice,
    reopen,
    run,
    show,
    sizes,
    step_up,
    turn_to,
    wait_until,
)


def test_load_run_edit_check_lock_compare_save_reopen_export(dialog, qgis_iface, monkeypatch, tmp_path):
    def look(step):
        assert qgis_iface.mainWindow().size().height() <= 700  # the dock has not stretched the window
        if folder := os.environ.get("MSCPSO_SCREENSHOTS"):
            dialog.grab().save(str(Path(folder, f"{step}.png")))

    click(dialog.example_button)
    dialog.inputs.editors["EFFORT"].set_value("quick")
    look("1-loaded")
    first = run(dialog)
    optimum, cost = sizes(first), first.result.cost
    look("2-run")

    changed = [label for label, size in optimum.items() if size == 32][:2]
    step_up(dialog, *changed)
    edited = optimum | dict.fromkeys(changed, 50)
    assert sizes(first) == column_of(first.layer("pipe"), "diam_new") == edited
    assert sum(column_of(first.layer("pipe"), "cost_new").values()) == pytest.approx(first.result.cost)
    assert first.result.cost > cost
    look("3-edited")

    answer(monkeypatch, "This design")
    click(dialog.check_button)
    wait_until(lambda: not dialog.job.running)
    assert "Design 1 is up to date" in notice(dialog)
    assert sizes(dialog.results.current) == edited
    look("4-checked")

    second = run(dialog, turn_to(dialog, dialog.results.sizing).lock_button)
    assert [sizes(second)[label] for label in changed] == [50, 50]
    assert second.result.feasible
    assert all(link.cost_new > 0 for link in second.result.links)
    look("5-locked")

    rows = {row.cells[0]: row.cells[1:] for row in turn_to(dialog, dialog.results.comparison).pair.rows}
    differing = {label for label, size in sizes(second).items() if size != edited[label]}
    assert rows["Cost"] == [f"{one.result.cost:,.0f}" for one in (second, first)]
    assert set(rows) & set(edited) == differing
    assert sum(one.size() for one in marks(qgis_iface.mapCanvas())) == len(differing)
    look("6-compared")

    assert QgsProject.instance().write(str(tmp_path / "town.qgz"))
    before = [(one.name, sizes(one), round(one.result.cost, 2), one.result.inp) for one in (first, second)]
    reopen(dialog, tmp_path / "town.qgz")
    look("7-reopened")
    again = [show(dialog, one) for one in dialog.results.runs]
    assert [(one.name, sizes(one), round(one.result.cost, 2), one.result.inp) for one in again] == before
    assert not QgsProject.instance().isDirty()

    assert inp_diameters(export(dialog, monkeypatch, "EPANET", tmp_path / "locked.inp")) == sizes(second)
    show(dialog, again[0])
    answer(monkeypatch, "OK")  # it is out of date, since two pipes have been locked
    assert inp_diameters(export(dialog, monkeypatch, "EPANET", tmp_path / "edited.inp")) == edited
    assert export(dialog, monkeypatch, "Report as PDF", tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")
    assert export(dialog, monkeypatch, "Tables", tmp_path / "a.xlsx").read_bytes().startswith(b"PK")
    look("8-exported")
