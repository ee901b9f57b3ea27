"""Keeps i18n/*.ts in step with the source, and compiles them.

After adding or changing a string:

    python tools/translations.py missing > new.json    # fill in the empty strings
    python tools/translations.py merge new.json

Or run `update` and use Qt Linguist. For a new language, copy a .ts file and change its `language`.
"""

from __future__ import annotations

import argparse
import ast
import json
import shutil
import string
import subprocess
import sys
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
I18N = ROOT / "i18n"
_NOTE = " Translated by a language model, and not yet reviewed by a native-speaking engineer. "


def source_strings(package: Path = ROOT / "mscpso_qgis") -> dict[str, str]:
    """Each literal given to `tr` or `translatable`, with the first file that holds it."""
    found: dict[str, str] = {}
    for path in sorted(package.rglob("*.py")):
        place = path.relative_to(package.parent).as_posix()
        calls = [node for node in ast.walk(ast.parse(path.read_bytes())) if _is_marker(node)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            text = call.args[0]
            if isinstance(text, ast.Constant) and isinstance(text.value, str):
                found.setdefault(text.value, place)
            elif any(isinstance(part, ast.JoinedStr | ast.BinOp) for part in ast.walk(text)) or isinstance(
                text, ast.IfExp
            ):
                raise SystemExit(f"{place}:{call.lineno}: only a plain literal can be translated")
    return found


def _is_marker(node: ast.AST) -> bool:
    return (
        isinstance(node, ast.Call)
        and isinstance(node.func, ast.Name)
        and node.func.id in ("tr", "translatable")
        and bool(node.args)
    )


def languages() -> dict[str, Path]:
    return {path.stem.removeprefix("mscpso_"): path for path in sorted(I18N.glob("mscpso_*.ts"))}


def read(path: Path) -> dict[str, str]:
    """The finished translations."""
    return {
        message.findtext("source", ""): translation.text
        for message in ElementTree.parse(path).iter("message")  # noqa: S314 - the project's own file
        if (translation := message.find("translation")) is not None
        and translation.text
        and translation.get("type") is None
    }


def fields(text: str) -> Counter[tuple[str, str | None]]:
    return Counter((name, spec) for _, name, spec, _ in string.Formatter().parse(text) if name is not None)


def missing() -> dict[str, dict[str, str]]:
    known = {language: read(path) for language, path in languages().items()}
    gaps = {text: {name: "" for name in known if text not in known[name]} for text in source_strings()}
    return {text: gap for text, gap in gaps.items() if gap}


def update(additions: dict[str, dict[str, str]]) -> None:
    """Rewrite the .ts files: new strings come in, and those that left the source go."""
    strings = source_strings()
    for text, translations in additions.items():
        if text not in strings:
            print(f"Not in the source, so left out: {text}", file=sys.stderr)
        for translation in filter(None, translations.values()):
            if fields(translation) != fields(text):
                raise SystemExit(f"The {{fields}} differ:\n  {text}\n  {translation}")
    for language, path in languages().items():
        known = read(path) | {text: new[language] for text, new in additions.items() if new.get(language)}
        root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
        root.append(ElementTree.Comment(_NOTE))
        context = ElementTree.SubElement(root, "context")
        ElementTree.SubElement(context, "name").text = "mscpso"
        for text, place in strings.items():
            message = ElementTree.SubElement(context, "message")
            ElementTree.SubElement(message, "location", filename=f"../{place}")
            ElementTree.SubElement(message, "source").text = text
            state = {} if text in known else {"type": "unfinished"}
            ElementTree.SubElement(message, "translation", state).text = known.get(text)
        ElementTree.indent(root)
        body = ElementTree.tostring(root, encoding="unicode")
        path.write_bytes(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode())


def compile_all(folder: Path) -> None:
    # Debian's /usr/bin/lrelease is only a chooser, which fails unless a default Qt is set up.
    names = ("/usr/lib/qt5/bin/lrelease", "/usr/lib/qt6/bin/lrelease", "lrelease", "lrelease-qt5")
    lrelease = next(filter(None, map(shutil.which, names)), None)
    if lrelease is None:
        raise SystemExit("lrelease is missing. On Debian and Ubuntu it is in qttools5-dev-tools.")
    folder.mkdir(parents=True, exist_ok=True)
    for path in languages().values():
        command = [lrelease, "-silent", "-nounfinished", str(path), "-qm", str(folder / f"{path.stem}.qm")]
        subprocess.run(command, check=True)  # noqa: S603


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("update", help="bring the source's strings into i18n/*.ts")
    commands.add_parser("missing", help="print the untranslated strings as JSON")
    commands.add_parser("merge", help="take in that JSON, filled in").add_argument("file", type=Path)
    commands.add_parser("compile", help="write the .qm files").add_argument("folder", type=Path)
    arguments = parser.parse_args()
    if arguments.command == "missing":
        print(json.dumps(missing(), indent=2, ensure_ascii=False))
    elif arguments.command == "compile":
        compile_all(arguments.folder)
    else:
        update(json.loads(arguments.file.read_bytes()) if arguments.command == "merge" else {})


if __name__ == "__main__":
    main()
