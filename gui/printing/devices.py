"""Paints pages into a PDF or onto a printer."""

import re
from collections.abc import Sequence

from PySide6.QtCore import QBuffer, QIODevice, QLocale, QMarginsF, QSizeF
from PySide6.QtGui import QPagedPaintDevice, QPageSize, QPainter, QPdfWriter

from engine.exporting.printout import Paper, Printout
from engine.exporting.report import Report, Tracker
from engine.messages import Message
from gui.core.text import tr
from gui.printing.canvas import Canvas
from gui.printing.composing import compose
from gui.printing.glyphs import Pdf, font_warning
from gui.printing.pages import Pages

_SIZES = {"a4": QPageSize.PageSizeId.A4, "letter": QPageSize.PageSizeId.Letter}
_CHARACTER_MAP = re.compile(rb"> \[<[0-9A-F<> \n]*\]\n")
_LETTER_REGIONS = ("US", "CA", "MX", "PH", "CL", "CO", "CR", "DO", "GT", "NI", "PA", "PR", "SV", "VE")


def usual_paper() -> Paper:
    return "letter" if QLocale.territoryToCode(QLocale().territory()) in _LETTER_REGIONS else "a4"


def page_size(paper: Paper | None) -> QPageSize:
    return QPageSize(_SIZES[paper or usual_paper()])


def pages_for(report: Report, printout: Printout) -> Pages:
    return compose(report, printout, QSizeF(page_size(printout.paper).sizePoints()))


def pdf_bytes(report: Report, printout: Printout) -> bytes:
    return pdf_of(pages_for(report, printout), report.track)


def pdf_of(pages: Pages, track: Tracker) -> Pdf:
    """Made in memory: Qt does not report a failed write, and would leave half a file."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageSize(QPageSize(pages.size.toSize()))
    writer.setPageMargins(QMarginsF())
    writer.setTitle(pages.name)
    writer.setCreator("Restock")
    warning = paint_pages(writer, pages, range(pages.count), track)
    pdf = Pdf(_with_real_spaces(bytes(buffer.data().data())))
    pdf.warning = warning
    return pdf


def _with_real_spaces(pdf: bytes) -> bytes:
    """Qt labels the space glyph as a tab, which spoils copying and searching. No offset changes."""
    return _CHARACTER_MAP.sub(lambda found: found[0].replace(b"<0009>", b"<0020>"), pdf)


def paint_pages(
    device: QPagedPaintDevice, pages: Pages, indices: Sequence[int], track: Tracker
) -> Message | None:
    """Scales the pages to the whole sheet, and returns any warning. Raises OSError if they are refused."""
    painter = QPainter()
    if not painter.begin(device):
        raise OSError(
            tr("The printer could not be started. Check its connection, or the file that it prints to.")
        )
    try:
        scale = min(device.width() / pages.size.width(), device.height() / pages.size.height())
        painter.scale(scale, scale)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        canvas = Canvas(painter)
        for count, index in enumerate(track(indices)):
            if count and not device.newPage():
                raise OSError(tr("The printer stopped at page {page:,}.", page=index + 1))
            pages.paint(canvas, index)
    except BaseException:
        # A printer must not be sent the pages painted so far. A PDF writer has no such method.
        getattr(device, "abort", bool)()
        raise
    finally:
        ended = painter.end()
    if not ended:
        raise OSError(tr("The printer did not accept the pages."))
    return font_warning(canvas.characters)
