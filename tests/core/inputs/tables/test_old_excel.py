import csv
import random
import struct
import sys

import pytest

from mscpso_qgis.cli import main
from mscpso_qgis.core.errors import InputError
from mscpso_qgis.core.inputs.tables import cells, workbooks
from mscpso_qgis.core.inputs.tables.cells import read_cells, readings

from ..helpers import LOOP
from .workbooks import xls

xlwt = pytest.importorskip("xlwt")
PRICES = [["Lista de preços"], [], ["Diâmetro (mm)", "Custo"], [100, 21.5], [200, 44.8], [300, 90]]


def test_the_command_line_gives_the_same_design_as_from_csv(tmp_path):
    (tmp_path / "net.inp").write_text(LOOP)
    xls(tmp_path / "preços.xls", {"Capa": [["Tubos"]], "PVC": PRICES})
    with (tmp_path / "preços.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(PRICES)
    for kind in ("xls", "csv"):
        files = ["--catalog", tmp_path / f"preços.{kind}", "--output", tmp_path / kind]
        limits = ["--min-pressure", "10", "--seed", "1", "--effort", "quick"]
        assert main(["optimize", *map(str, [tmp_path / "net.inp", *files]), *limits]) == 0
    from_xls, from_csv = (next((tmp_path / kind).glob("*.inp")).read_text() for kind in ("xls", "csv"))
    assert from_xls == from_csv != LOOP


def test_cells_are_what_the_user_sees(tmp_path, capfd):
    def finish(book):
        sheet = book.get_sheet(0)
        sheet.write_merge(2, 3, 0, 0, "PVC")
        sheet.write(2, 1, 45413, xlwt.easyxf(num_format_str="d-mmm"))
        sheet.write(2, 2, 110, xlwt.easyxf(num_format_str='0 "mm"'))
        sheet.row(3).set_cell_error(1, "#REF!")
        sheet.write(3, 2, 1115.5, xlwt.easyxf(num_format_str="[$R$-416] #,##0.00"))

    path = xls(tmp_path / "a.xls", {"one": [[], ["007", None, 0.1 + 0.2, True, "Ø 水"]]}, finish)
    assert read_cells(path).rows == [
        [],
        ["007", None, 0.3, "TRUE", "Ø 水"],
        ["PVC", "a date (45413)", 110],
        ["PVC", "#REF!", 1115.5],
    ]
    assert capfd.readouterr() == ("", "")


def test_a_hidden_sheet_is_read_only_by_name(tmp_path):
    def hide(book):
        book.get_sheet(0).visibility = 1

    path = xls(tmp_path / "a.xls", {"old": [[1]], "empty": [], "new": [[2]]}, hide)
    assert [table.rows for table in readings(path)] == [[[2]]]
    assert read_cells(f"{path}|layername=old").rows == [[1]]
    with pytest.raises(InputError, match=r"a.xls \(empty\) is empty"):
        read_cells(f"{path}|layername=empty")


def records(path):
    """The workbook without the compound file around it."""
    return xls(path, {"one": PRICES}).read_bytes()[512:]


def test_a_workbook_may_come_without_its_container(tmp_path):
    (tmp_path / "b.xls").write_bytes(records(tmp_path / "a.xls"))
    assert read_cells(tmp_path / "b.xls").rows == PRICES


@pytest.mark.parametrize(
    ("module", "limit"),
    [(workbooks, "MAX_CELLS"), (workbooks, "MAX_TABLE_BYTES"), (cells, "MAX_TABLE_BYTES")],
)
def test_the_size_limits_hold(tmp_path, monkeypatch, module, limit):
    path = xls(tmp_path / "a.xls", {"one": [[1] * 10] * 11})
    monkeypatch.setattr(module, limit, 100)
    with pytest.raises(InputError, match=r"a.xls is larger than the limit"):
        read_cells(path)


def test_the_limit_of_rows_holds(tmp_path):
    with pytest.raises(InputError, match="limit of 4 rows"):
        next(readings(xls(tmp_path / "a.xls", {"one": PRICES}), 4))


def test_a_password_is_named(tmp_path):
    path = tmp_path / "a.xls"
    plain = records(path)
    renamed = path.read_bytes().replace(
        "Workbook".ljust(16, "\0").encode("utf-16-le"), "EncryptedPackage".encode("utf-16-le")
    )
    with_password_record = plain[:20] + struct.pack("<5H", 0x2F, 6, 0, 1, 1) + plain[20:]
    for data in (renamed, with_password_record):  # how XLSX and XLS are locked
        path.write_bytes(data)
        with pytest.raises(InputError, match=r"a.xls has a password"):
            read_cells(path)


def test_a_missing_package_is_named(tmp_path, monkeypatch):
    path = xls(tmp_path / "a.xls", {"one": PRICES})
    monkeypatch.setitem(sys.modules, "xlrd", None)
    with pytest.raises(InputError, match=r"a.xls, install the Python package xlrd"):
        read_cells(path)


def in_short_sectors(workbook, last):
    """As LibreOffice saves a small workbook. `last` is what follows the stream's last sector."""

    def entry(name, kind, child, start, size):
        facts = (2 * len(name) + 2, kind, 1, -1, -1, child, start, size)
        return struct.pack("<64sHBB3i36x2i4x", name.encode("utf-16-le"), *facts)

    def table(*following):
        return struct.pack(f"<{len(following)}i", *following).ljust(512, b"\xff")

    facts = (0x3E, 3, 0xFFFE, 9, 6, 1, 1, 4096, 2, 1, -2, 0, 0)
    header = struct.pack("<8s16x5H10x2i4x6i", bytes.fromhex("d0cf11e0a1b11ae1"), *facts).ljust(512, b"\xff")
    folder = (entry("Root Entry", 5, 1, 3, 2048) + entry("Workbook", 2, -1, 0, 2048)).ljust(512, b"\0")
    return header + table(-3, -2, -2, 4, 5, 6, -2) + folder + table(*range(1, 32), last) + workbook[:2048]


def test_sectors_that_run_in_a_circle_are_damage(tmp_path):
    path = tmp_path / "a.xls"
    workbook = records(path)
    path.write_bytes(in_short_sectors(workbook, last=-2))
    assert read_cells(path).rows == PRICES
    path.write_bytes(in_short_sectors(workbook, last=5))
    with pytest.raises(InputError, match="damaged"):
        read_cells(path)


def test_a_damaged_file_is_read_or_named(tmp_path, capfd):
    path, chance, refused = tmp_path / "a.xls", random.Random(1), 0
    samples = [xls(path, {"one": PRICES}).read_bytes(), in_short_sectors(records(path), last=-2)]
    for _ in range(300):
        data = bytearray(chance.choice(samples))
        for _ in range(3):
            data[chance.randrange(len(data))] = chance.randrange(256)
        path.write_bytes(data[: chance.randrange(len(data))] if chance.random() < 0.1 else data)
        try:
            read_cells(path)
        except InputError as error:
            assert "a.xls" in str(error)
            refused += 1
    assert 30 < refused < 270
    assert capfd.readouterr() == ("", "")
