import pytest

from mscpso_qgis.core.errors import InputError
from mscpso_qgis.core.inputs.tables import workbooks
from mscpso_qgis.core.inputs.tables.read import read_cells

from .workbooks import archive, ods, xlsx, xlsx_rows


@pytest.mark.parametrize(("driver", "suffix"), [("XLSX", "xlsx"), ("ODS", "ods")])
def test_a_workbook_from_another_program_is_read(tmp_path, driver, suffix):
    ogr = pytest.importorskip("osgeo.ogr")
    path = tmp_path / f"preços.{suffix}"
    book = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    sheet = book.CreateLayer("sizes")
    sheet.CreateField(ogr.FieldDefn("Diâmetro", ogr.OFTReal))
    sheet.CreateField(ogr.FieldDefn("id", ogr.OFTString))
    for values in ((97.8, "007"), (150, "a < b")):
        feature = ogr.Feature(sheet.GetLayerDefn())
        for place, value in enumerate(values):
            feature.SetField(place, value)
        sheet.CreateFeature(feature)
    del feature, sheet, book
    assert read_cells(path).rows == [["Diâmetro", "id"], [97.8, "007"], [150, "a < b"]]


def test_xlsx_cells_are_what_the_user_sees(tmp_path):
    rows = (
        '<row r="2"><c r="B2" t="s"><v>0</v></c><c r="D2"><f>0.1+0.2</f>'
        "<v>0.30000000000000004</v></c></row>"
        '<row r="3"><c r="A3" s="1"><v>45413</v></c><c r="C3"><f>A1*2</f></c>'
        '<c r="D3" t="e"><v>#REF!</v></c></row>'
    )
    strings = "<si><r><t>P</t></r><r><t>VC</t></r><rPh><t>x</t></rPh></si>"
    path = xlsx(tmp_path / "a.xlsx", {"one": rows}, '<mergeCell ref="B2:B3"/>', strings)
    assert read_cells(path).rows == [
        [],
        [None, "PVC", None, 0.3],
        ["a date (45413)", "PVC", "=A1*2", "#REF!"],
    ]


@pytest.mark.parametrize(
    ("code", "cell"),
    [
        (r"mm\/dd\/yyyy\ hh:mm:ss\ AM/PM", "a date (110)"),
        ("[$-416]d-mmm;@", "a date (110)"),
        ("mm:ss.00", "a date (110)"),
        ('0.00 "mm"', 110),
        ("@", 110),
    ],
)
def test_a_number_format_tells_a_date(tmp_path, code, cell):
    path = xlsx(tmp_path / "a.xlsx", {"one": '<row><c s="1"><v>110</v></c></row>'}, code=code)
    assert read_cells(path).rows == [[cell]]


def test_ods_cells_are_what_the_user_sees(tmp_path):
    rows = (
        '<t:table-row><t:table-cell t:number-rows-spanned="2" o:value-type="string">'
        "<o:annotation><x:p>note</x:p>"
        "</o:annotation><x:p>PN<x:s/>10</x:p></t:table-cell>"
        '<t:table-cell t:number-columns-repeated="2" o:value-type="currency" o:value="1115"><x:p>1.115</x:p>'
        '</t:table-cell><t:table-cell t:number-columns-repeated="16000"/></t:table-row>'
        '<t:table-row><t:covered-table-cell/><t:table-cell o:value-type="float" o:value="2"/></t:table-row>'
        '<t:table-row t:number-rows-repeated="1048000"><t:table-cell/></t:table-row>'
    )
    assert read_cells(ods(tmp_path / "a.ods", rows)).rows == [["PN 10", 1115, 1115], ["PN 10", 2]]


def test_a_sheet_may_be_named_as_in_qgis(tmp_path):
    path = xlsx(tmp_path / "a.xlsx", {"one": xlsx_rows([[1]]), "two": xlsx_rows([[2]])})
    assert read_cells(f"{path}|layername=two").rows == [[2]]


def test_a_small_file_cannot_unpack_without_limit(tmp_path, monkeypatch):
    repeated = (
        '<t:table-row t:number-rows-repeated="400000"><t:table-cell t:number-columns-repeated="16000" '
        'o:value-type="float" o:value="1"/></t:table-row>'
    )
    far = '<row r="999999999"><c><v>1</v></c></row>'
    for path in (ods(tmp_path / "a.ods", repeated), xlsx(tmp_path / "a.xlsx", {"one": far})):
        with pytest.raises(InputError, match="larger than the limit"):
            read_cells(path)
    with pytest.raises(InputError, match="damaged"):
        read_cells(ods(tmp_path / "b.ods", "&a;", '<!DOCTYPE d [<!ENTITY a "aa">]>'))
    monkeypatch.setattr(workbooks, "MAX_TABLE_BYTES", 10_000)
    with pytest.raises(InputError, match="larger than the limit"):
        read_cells(xlsx(tmp_path / "b.xlsx", {"one": " " * 10_000}))


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "is empty"),
        (b"\xef\xbb\xbf <html><table>", "holds HTML or XML"),
        (b'<?xml version="1.0"?><Workbook>', "holds HTML or XML"),
        (b"PK\x03\x04cut", "damaged"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
        (b'id,group\n1,"a\n2,b\n', "row 2: a quotation mark"),
        (b"1\n" * 500_002, "limit of 500000 rows"),
    ],
    ids=range(7),
)
def test_an_unusable_file_is_named(tmp_path, data, message):
    (tmp_path / "t.csv").write_bytes(data)
    with pytest.raises(InputError, match=f"t.csv.*{message}"):
        read_cells(tmp_path / "t.csv")


def test_another_archive_is_no_workbook(tmp_path):
    with pytest.raises(InputError, match="not a spreadsheet"):
        read_cells(archive(tmp_path / "a.xlsx", {"word/document.xml": "<a/>"}))
