from mscpso_qgis.core.problem.network import JUNCTION, PIPE

from .driving import choose, click, click_row, read, run, type_in, wait_until


def style_of(scenario, kind):
    return scenario.layer(kind).styleManager().currentStyle()


def test_selected_pipes_become_outages_and_a_sole_supply_is_told(dialog, street):
    read(dialog)
    fold = dialog.inputs.cases.folds["outages"].box
    assert fold.title() == "Pipe outages" and fold.isCollapsed()
    street[0].selectByExpression("id = 'P3'")
    click(dialog.inputs.cases.use_selected_pipes)
    type_in(dialog, "OUTAGE_PRESSURE", "10")
    assert fold.title() == "Pipe outages (2)"
    result = run(dialog).result
    assert [case.name for case in result.cases] == ["base", "pipe P3 shut"]
    assert dialog.results.tabs.currentWidget() is dialog.results.review
    assert "P3 (1 L/s)" in result.cautions[0].message


def test_the_map_menu_studies_a_design_that_was_made_without(dialog, street):
    results, first = dialog.results, run(dialog)
    assert not results.tabs.isTabVisible(results.tabs.indexOf(results.reserve))
    choose(results.bar.style_button, "Criticality")
    wait_until(lambda: not dialog.job.running)
    mapped = results.current
    assert mapped is not first and mapped.result.inp == first.result.inp
    assert style_of(mapped, PIPE) == "Criticality" and results.tabs.currentWidget() is results.reserve
    assert [row.cells[:2] for row in results.reserve.pipes.rows] == [["P1", 100], ["P2", 37.5], ["P3", 12.5]]
    for style in ("Diameter", "Criticality"):
        choose(results.bar.style_button, style)
        assert results.current is mapped and style_of(mapped, PIPE) == style


def test_a_check_gives_the_hydrants_weakest_first(dialog, street):
    dialog.inputs.editors["FIRE_CAPACITY"].set_value(True)
    type_in(dialog, "FIRE_PRESSURE", "14")
    checked, tab = run(dialog, dialog.check_button), dialog.results.reserve
    assert style_of(checked, JUNCTION) == "Fire capacity" and not tab.pipes.isVisible()
    assert [(row.cells[0], row.cells[3]) for row in tab.hydrants.rows] == [("B", "B"), ("C", "C"), ("A", "B")]
    click_row(tab.hydrants, 2)
    assert [sorted(nodes) for nodes, _ in tab.hydrants.selected_targets()] == [["A", "B"]]
