"""Flows strips of content onto pages, and paints a page with its header and footer."""

import datetime
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from PySide6.QtCore import QSizeF

from gui.core.text import tr
from gui.core.theme import LIGHT
from gui.printing.canvas import NOTE, Canvas, Ruler, Style, one_line

MARGIN = 38.0
# The margins with the header and the footer.
TOP, BOTTOM = 52.0, 48.0
SMALLEST_SCALE = 0.8
HEADER = Style(8, bold=True, color=LIGHT.accent)
CAUTION = Style(8, bold=True, color=LIGHT.warning)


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
    scale: float
    # Each strip's top, below the header and before scaling.
    strips: list[tuple[float, Strip]] = field(default_factory=list)


class PageSetter(Ruler):
    """What a strip needs to know as it is made: it starts at x = 0 and is `page_width` wide."""

    def __init__(self, size: QSizeF, scale: float = 1.0) -> None:
        super().__init__()
        self.page_width = (size.width() - 2 * MARGIN) / scale


class Pages:
    """One printout, ready to be painted any number of times, on any thread."""

    def __init__(
        self, size: QSizeF, title: str, scenario_name: str, *, numbers_sections: bool = False
    ) -> None:
        """With `numbers_sections`, each section's pages count from 1, as it goes to a reader of its own."""
        self._numbers_sections = numbers_sections
        self.size, self._title = size, title
        self._room = size.height() - TOP - BOTTOM
        self._pages: list[Page] = []
        self._scenario_name = one_line(scenario_name)
        self._printed = tr("Restock, printed {date}", date=datetime.date.today())
        # In the foot of every page.
        self.caution = ""

    @property
    def count(self) -> int:
        return len(self._pages)

    @property
    def name(self) -> str:
        return self._pages[0].header

    def add_section(self, subject: str, strips: Iterable[Strip], scale: float = 1.0) -> None:
        """It starts on a new page, and `subject` heads each of its pages."""
        header = tr("{title}: {subject}", title=self._title, subject=one_line(subject))
        self._pages.append(Page(header, scale))
        y, bottom = 0.0, self._room / scale
        for run in _runs(strips):
            if y and y + _height(run) > bottom:
                self._pages.append(Page(header, scale))
                y, run = 0.0, [*run[0].continues, *run]
            for strip in run:
                y += strip.space_before if y else 0
                self._pages[-1].strips.append((y, strip))
                y += strip.height

    def add_poster(self, subject: str, content: Callable[[PageSetter], Iterable[Strip]]) -> None:
        """A section that is set a little smaller if it then fits on one page."""
        strips = list(content(PageSetter(self.size)))
        if SMALLEST_SCALE <= (scale := self._room / _height(strips)) < 1:
            # Smaller type has wider lines, which changes the height again.
            scale *= 0.99
            smaller = list(content(PageSetter(self.size, scale)))
            if _height(smaller) * scale <= self._room:
                self.add_section(subject, smaller, scale)
                return
        self.add_section(subject, strips)

    def paint(self, canvas: Canvas, index: int) -> None:
        """The painter's origin must be at the paper's corner, with one unit to a point."""
        page, width, foot = (
            self._pages[index],
            self.size.width() - 2 * MARGIN,
            self.size.height() - BOTTOM + 10,
        )
        canvas.painter.translate(MARGIN, 0)
        canvas.text(0, 28, width, canvas.elided(page.header, HEADER, 0.68 * width), HEADER)
        if not page.header.endswith(f" {self._scenario_name}"):
            canvas.text(0, 28, width, canvas.elided(self._scenario_name, NOTE, 0.3 * width), NOTE, "right")
        canvas.rule(0, 42, width, LIGHT.accent, 0.8)
        unscaled = canvas.painter.transform()
        canvas.painter.translate(0, TOP)
        canvas.painter.scale(page.scale, page.scale)
        for y, strip in page.strips:
            strip.draw(canvas, y)
        canvas.painter.setTransform(unscaled)
        canvas.text(0, foot, width, self._printed, NOTE)
        canvas.text(0, foot + NOTE.line, width, self.caution, CAUTION)
        if self._numbers_sections:
            section = [place for place, other in enumerate(self._pages) if other.header is page.header]
            index, count = section.index(index), len(section)
        else:
            count = self.count
        numbered = tr("Page {page:,} of {pages:,}", page=index + 1, pages=count)
        canvas.text(0, foot, width, numbered, NOTE, "right")
        canvas.painter.translate(-MARGIN, 0)


def _height(strips: Iterable[Strip]) -> float:
    return sum(strip.space_before + strip.height for strip in strips)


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
