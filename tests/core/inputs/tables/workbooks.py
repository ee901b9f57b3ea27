"""Writes small workbooks piece by piece, so that a test can put in what spreadsheets do."""

import zipfile

import pytest

_TYPE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def archive(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as book:
        for name, text in parts.items():
            book.writestr(name, text)
    return path


def xlsx_rows(rows):
    def cell(value):
        return (
            f'<c t="inlineStr"><is><t>{value}</t></is></c>'
            if isinstance(value, str)
            else f"<c><v>{value}</v></c>"
        )

    return "".join(f"<row>{''.join(map(cell, row))}</row>" for row in rows)


def xlsx(path, sheets, after="", strings="", code=None):
    """`sheets` maps a title to the XML of its rows. Style 1 is a date, or has the number format `code`."""
    formats = f"<numFmts><numFmt numFmtId='165' formatCode='{code}'/></numFmts>" if code else ""
    links = {"sharedStrings": "sharedStrings", "styles": "styles"} | dict.fromkeys(sheets, "worksheet")
    return archive(
        path,
        {
            "xl/workbook.xml": "<workbook>"
            + "".join(f'<sheet name="{n}" r:id="{n}"/>' for n in sheets)
            + "</workbook>",
            "xl/_rels/workbook.xml.rels": "<Relationships>"
            + "".join(
                f'<Relationship Id="{n}" Type="{_TYPE}/{kind}" Target="{n}.xml"/>'
                for n, kind in links.items()
            )
            + "</Relationships>",
            "xl/sharedStrings.xml": f"<sst>{strings}</sst>",
            "xl/styles.xml": f"<styleSheet>{formats}<cellXfs>"
            f'<xf numFmtId="0"/><xf numFmtId="{165 if code else 16}"/></cellXfs></styleSheet>',
            **{
                f"xl/{n}.xml": f"<worksheet><sheetData>{rows}</sheetData>{after}</worksheet>"
                for n, rows in sheets.items()
            },
        },
    )


def ods(path, rows, before=""):
    return archive(path, {"content.xml": f'{before}<o:doc><t:table t:name="Sheet">{rows}</t:table></o:doc>'})


def xls(path, sheets, finish=lambda book: None):
    """`sheets` maps a title to its rows. `finish` may do more to xlwt's workbook before it is saved."""
    pytest.importorskip("xlrd")
    book = pytest.importorskip("xlwt").Workbook()
    for title, rows in sheets.items():
        sheet = book.add_sheet(title)
        for top, row in enumerate(rows):
            for left, value in enumerate(row):
                sheet.write(top, left, value)
    finish(book)
    book.save(str(path))
    return path
