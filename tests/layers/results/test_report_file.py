import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from qgis.core import QgsCoordinateReferenceSystem

from mscpso_qgis.core.outputs.report.document import Callout, Document, Heading
from mscpso_qgis.core.outputs.tables.table import Column, Table
from mscpso_qgis.layers.results.pdf import pdf_bytes
from mscpso_qgis.layers.results.report_file import map_scale, report_content
from tests import village
from tests.shared_data import ROOT

needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="poppler-utils is not installed")


def read(content, *options):
    command = ["pdftotext", *(options or ["-layout"]), "-", "-"]
    return subprocess.run(command, input=content, capture_output=True, check=True).stdout.decode()


def pages(content):
    return [re.sub(r"[ \t]+", " ", page) for page in read(content).split("\f")[:-1]]


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return village.sized(tmp_path_factory.mktemp("village"), village.INP.replace("P1", "<b>&amp</b>"))


@needs_poppler
def test_the_pdf_has_the_report_as_text_even_from_a_worker_thread(result, tmp_path):
    with ThreadPoolExecutor() as pool:
        crs = QgsCoordinateReferenceSystem("EPSG:31983")
        found = pages(pool.submit(report_content, result, tmp_path / "a.PDF", crs).result())
    assert "The design meets every limit and costs 56,500.00" in found[0]
    assert all(f"Page {number} of {len(found)}" in page for number, page in enumerate(found, 1))
    for expected in ("EPSG:31983", "Distance (m)", "<b>&amp</b> R A 1,000.0 100 200 40,000.00", "SEED"):
        assert expected in "".join(found)


@needs_poppler
def test_a_long_table_repeats_its_header_and_no_heading_ends_a_page():
    def table(rows):
        return Table("", [Column("Name"), Column("Amount", True, 0)], [[f"row{n}", n] for n in range(rows)])

    blocks = [block for rows in (150, *range(40, 56)) for block in (Heading("Title"), table(rows))]
    found = pages(pdf_bytes(Document("Report", "subject", [], blocks, False)))
    assert len(re.findall(r"row\d+ \d+", "".join(found))) == 150 + sum(range(40, 56))
    for page in found:
        lines = [line.strip() for line in page.splitlines() if line.strip()]
        assert "Name Amount" in lines[:3] and lines[-2].startswith("row")


@needs_poppler
@pytest.mark.parametrize(("is_letter", "paper"), [(False, (595, 842)), (True, (612, 792))])
def test_long_text_stays_inside_the_margins(is_letter, paper):
    wide = Table("", [Column("W" * 30)] * 14, [["M" * 90, *["1,000,000.00"] * 13]] * 3)
    blocks = [Callout("fail", "word " * 50, ["x" * 500, "y " * 4000]), wide]
    boxes = read(
        pdf_bytes(Document("Report", "z " * 300, [("Project", "p" * 400)], blocks, is_letter)), "-bbox"
    )
    assert (
        tuple(round(float(side)) for side in re.search(r'width="(.+?)" height="(.+?)"', boxes).groups())
        == paper
    )
    corners = [tuple(map(float, corner)) for corner in re.findall(r'xMax="(.+?)" yMax="(.+?)"', boxes)]
    assert max(x for x, _ in corners) < paper[0] - 44 and max(y for _, y in corners) < paper[1] - 28


@pytest.mark.parametrize(
    ("crs", "place", "east", "north", "bearing"),
    [
        ("EPSG:31983", (500000, 7400000), 1.0004, 1.0004, 0),
        ("EPSG:3857", (0, 8399738), 0.501, 0.5, 0),  # at 60° north
        ("EPSG:4326", (10, 60), 55800, 111412, 0),
        ("EPSG:2263", (984250, 200000), 0.3048, 0.3048, 0),
        ("EPSG:3413", (1000000, 0), 1.025, 1.025, -90),  # the pole is to the left
    ],
)
def test_the_scale_and_north_come_from_the_crs(result, crs, place, east, north, bearing):
    model = replace(result.model, coordinates={"R": place, "A": (place[0] + 1e-3, place[1])})
    scale = map_scale(model, QgsCoordinateReferenceSystem(crs))
    assert (scale.east, scale.north) == pytest.approx((east, north), rel=3e-3)
    assert scale.bearing == pytest.approx(bearing, abs=0.1)


def test_coordinates_that_are_not_degrees_get_no_scale_from_them(result):
    assert map_scale(result.model, QgsCoordinateReferenceSystem("EPSG:4326")) is None


@pytest.mark.skipif(sys.platform != "linux", reason="only fontconfig can be told to find no font")
def test_without_a_font_it_says_so_and_writes_no_blank_pages(tmp_path):
    (tmp_path / "fonts.conf").write_text("<fontconfig></fontconfig>")
    script = """
from qgis.PyQt.QtGui import QGuiApplication
from mscpso_qgis.core.outputs.report.document import Document
from mscpso_qgis.layers.results.pdf import pdf_bytes
application = QGuiApplication([])
pdf_bytes(Document("Report", "subject", [], [], False))
"""
    environment = {
        **os.environ,
        "FONTCONFIG_FILE": str(tmp_path / "fonts.conf"),
        "QT_QPA_PLATFORM": "offscreen",
    }
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=ROOT, env=environment, capture_output=True, text=True
    )
    assert "OutputError: Qt finds no font" in done.stderr
