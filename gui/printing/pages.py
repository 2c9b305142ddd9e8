"""Flows strips of content onto pages, and paints a page with its header and footer."""

import datetime
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from PySide6.QtCore import QSizeF

from gui.printing.canvas import NOTE, Canvas, Ruler, Style, one_line
from gui.text import tr
from gui.theme import LIGHT

MARGIN = 38.0
# The margins with the header and the footer.
TOP, BOTTOM = 52.0, 48.0
HEADER = Style(8, bold=True, color=LIGHT.accent)


@dataclass(frozen=True, slots=True)
class Strip:
    """A band across the page that is never split. It draws itself with its top at the given y."""

    height: float
    draw: Callable[[Canvas, float], None]
    # Left out at the top of a page.
    space_before: float = 0
    keep_with_next: bool = False
    # What to draw first if this strip starts a page, such as a table's header.
    continues: Sequence["Strip"] = ()


@dataclass(slots=True)
class Page:
    header: str
    strips: list[tuple[float, Strip]] = field(default_factory=list)


class Layout(Ruler):
    """The pages of one printout. Strips start at x = 0 and are `page_width` wide."""

    def __init__(self, size: QSizeF, title: str, scenario_name: str) -> None:
        super().__init__()
        self.size, self.title = size, title
        self.page_width = size.width() - 2 * MARGIN
        self.pages: list[Page] = []
        self._scenario_name = one_line(scenario_name)
        self._printed = tr("Restock, printed {date}", date=datetime.date.today())

    def add_section(self, subject: str, strips: Iterable[Strip]) -> None:
        """It starts on a new page, and `subject` heads each of its pages."""
        header = tr("{title}: {subject}", title=self.title, subject=one_line(subject))
        self.pages.append(Page(header))
        y, bottom = TOP, self.size.height() - BOTTOM
        for run in _runs(strips):
            if y > TOP and y + sum(strip.space_before + strip.height for strip in run) > bottom:
                self.pages.append(Page(header))
                y, run = TOP, [*run[0].continues, *run]
            for strip in run:
                y += strip.space_before if y > TOP else 0
                self.pages[-1].strips.append((y, strip))
                y += strip.height

    def paint(self, canvas: Canvas, index: int) -> None:
        """The painter's origin must be at the paper's corner, with one unit to a point."""
        page, width, foot = self.pages[index], self.page_width, self.size.height() - BOTTOM + 10
        canvas.painter.translate(MARGIN, 0)
        canvas.text(0, 28, width, canvas.elided(page.header, HEADER, 0.68 * width), HEADER)
        if not page.header.endswith(f" {self._scenario_name}"):
            canvas.text(0, 28, width, canvas.elided(self._scenario_name, NOTE, 0.3 * width), NOTE, "right")
        canvas.rule(0, 42, width, LIGHT.accent, 0.8)
        for y, strip in page.strips:
            strip.draw(canvas, y)
        canvas.text(0, foot, width, self._printed, NOTE)
        numbered = tr("Page {page:,} of {pages:,}", page=index + 1, pages=len(self.pages))
        canvas.text(0, foot, width, numbered, NOTE, "right")
        canvas.painter.translate(-MARGIN, 0)


def _runs(strips: Iterable[Strip]) -> Iterable[list[Strip]]:
    """The strips that must stay on one page."""
    run: list[Strip] = []
    for strip in strips:
        run.append(strip)
        if not strip.keep_with_next:
            yield run
            run = []
    if run:
        yield run
