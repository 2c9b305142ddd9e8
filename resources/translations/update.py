"""Bring the translation files up to date with the source: `python -m resources.translations.update`.

Qt's own lupdate does not know `Message(...)`, and would file each `tr(...)` under its class.
"""

import ast
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

from gui.core.text import CONTEXT

FOLDER = Path(__file__).resolve().parent
ROOT = FOLDER.parents[1]
TRANSLATING_CALLS = ("tr", "Message")
# Any other context corrects Qt's own translations, and is left alone.
OWN_CONTEXT = f"context[name='{CONTEXT}']"
PROLOGUE = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'


@dataclass(frozen=True)
class Use:
    """One call that asks for a translation. `template` is None if it is not a string literal."""

    file: str
    line: int
    template: str | None


def uses(root: Path = ROOT) -> Iterator[Use]:
    """Every call, by file and then by line, so that texts shown together are translated together."""
    for path in sorted((*root.glob("main.py"), *root.glob("engine/**/*.py"), *root.glob("gui/**/*.py"))):
        nodes = ast.walk(ast.parse(path.read_bytes(), path))
        calls = [node for node in nodes if isinstance(node, ast.Call) and _brings_text(node)]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            yield Use(path.relative_to(root).as_posix(), call.lineno, _literal(call))


def _brings_text(call: ast.Call) -> bool:
    match call.args:
        case [ast.Attribute(attr="template"), *_]:
            # A message that is passed on was collected where it was made.
            return False
    return (getattr(call.func, "id", None) or getattr(call.func, "attr", None)) in TRANSLATING_CALLS


def _literal(call: ast.Call) -> str | None:
    match call.args:
        case [ast.Constant(value=str(text)), *_]:
            return text
    return None


def templates(root: Path = ROOT) -> list[str]:
    return list(dict.fromkeys(use.template for use in uses(root) if use.template))


def finished(path: Path) -> dict[str, str]:
    """The translations in a .ts file that are ready to be shown, by English text."""
    return {
        message.findtext("source", ""): translation.text
        for message in ElementTree.parse(path).iterfind(f"{OWN_CONTEXT}/message")
        if (translation := message.find("translation")) is not None
        and translation.text
        and "type" not in translation.attrib
    }


def merge(path: Path, wanted: list[str]) -> None:
    """Make a .ts file hold just the `wanted` texts, keeping translators' work. A missing file is begun."""
    if path.exists():
        root = ElementTree.parse(path).getroot()
    else:
        language = path.stem.removeprefix("restock_")
        root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    known = {message.findtext("source"): message for message in root.iterfind(f"{OWN_CONTEXT}/message")}
    for old in root.findall(OWN_CONTEXT):
        root.remove(old)
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    context.extend([known[text] if text in known else _untranslated(text) for text in wanted])
    ElementTree.indent(root)
    text = PROLOGUE + ElementTree.tostring(root, encoding="unicode") + "\n"
    path.write_text(text, encoding="utf-8", newline="\n")


def _untranslated(text: str) -> ElementTree.Element:
    message = ElementTree.Element("message")
    ElementTree.SubElement(message, "source").text = text
    ElementTree.SubElement(message, "translation", type="unfinished")
    return message


def release(path: Path) -> None:
    """Compile a .ts file into the .qm file that the program loads."""
    lrelease = Path(sysconfig.get_path("scripts")) / "pyside6-lrelease"
    compiled = path.with_suffix(".qm")
    # A running Restock has the old file mapped into memory, and can crash if it is written over.
    compiled.unlink(missing_ok=True)
    subprocess.run([lrelease, "-silent", "-nounfinished", path, "-qm", compiled], check=True)


def main(new_languages: list[str], root: Path = ROOT, folder: Path = FOLDER) -> int:
    """Update every language and begin the new ones. The status is 1 while any text is untranslated."""
    wanted = templates(root)
    status = 0
    for path in sorted({*folder.glob("*.ts"), *(folder / f"restock_{code}.ts" for code in new_languages)}):
        merge(path, wanted)
        release(path)
        done = finished(path)
        missing = [text for text in wanted if text not in done]
        print(f"{path.name}: {len(done)} of {len(wanted)} translated")
        for text in missing:
            print(f"  {text!r}")
        status |= bool(missing)
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
