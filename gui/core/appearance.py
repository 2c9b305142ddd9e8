"""The theme and the language: the system's, unless the planner has chosen."""

from PySide6.QtCore import QLibraryInfo, QLocale, QObject, Qt, QTranslator, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QApplication, QToolTip

from gui.core.preferences import Preferences
from gui.core.text import LANGUAGE_PROPERTY
from gui.core.theme import DARK, LIGHT, palette
from resources import FOLDER

SYSTEM = "system"
# Each is named in itself, so that it can be found from any other.
LANGUAGES = {"en": "English", "tr": "Türkçe"}
SCHEMES = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
# Fusion draws outlines and grids in a darker window colour, which is lost on a dark window. So these
# kinds of widget are given a lighter one. Headers fill with it, and keep their own.
DARK_WINDOWS = {
    **dict.fromkeys(("QCheckBox", "QRadioButton"), DARK.muted),
    **dict.fromkeys(("QLineEdit", "QAbstractSpinBox", "QListView", "QTableView", "QTreeView"), DARK.forecast),
    "QHeaderView": DARK.surface,
}


class Appearance(QObject):
    language_changed = Signal()

    def __init__(self, application: QApplication, preferences: Preferences, parent: QObject) -> None:
        super().__init__(parent)
        self._application, self._preferences = application, preferences
        self._translators: list[QTranslator] = []
        self._apply_theme()
        self._apply_language()
        application.styleHints().colorSchemeChanged.connect(self._apply_palette)

    @property
    def theme(self) -> str:
        return chosen if (chosen := self._preferences.text("theme")) in SCHEMES else SYSTEM

    @property
    def language(self) -> str:
        return chosen if (chosen := self._preferences.text("language")) in LANGUAGES else SYSTEM

    def choose_theme(self, theme: str) -> None:
        self._preferences.remember("theme", theme)
        self._apply_theme()

    def choose_language(self, language: str) -> None:
        before = _spoken(self.language)
        self._preferences.remember("language", language)
        if _spoken(self.language) != before:
            self._apply_language()
            self.language_changed.emit()

    def _apply_theme(self) -> None:
        # Where the system allows it, this reaches the title bar and native dialogs too.
        self._application.styleHints().setColorScheme(SCHEMES.get(self.theme, Qt.ColorScheme.Unknown))
        self._apply_palette()

    def _apply_palette(self) -> None:
        scheme = SCHEMES.get(self.theme, self._application.styleHints().colorScheme())
        theme = DARK if scheme == Qt.ColorScheme.Dark else LIGHT
        wanted = palette(theme)
        self._application.setPalette(wanted)
        QToolTip.setPalette(wanted)
        for kind, on_dark in DARK_WINDOWS.items():
            wanted.setColor(QPalette.ColorRole.Window, on_dark if theme is DARK else theme.window)
            self._application.setPalette(wanted, kind)  # type: ignore[arg-type]

    def _apply_language(self) -> None:
        for translator in self._translators:
            self._application.removeTranslator(translator)
        self._translators = install_language(self._application, self.language)


def _spoken(language: str | None) -> str:
    wanted = (language, *(name.split("-")[0] for name in QLocale().uiLanguages()))
    return next((each for each in wanted if each and each in LANGUAGES), "en")


def install_language(application: QApplication, language: str | None) -> list[QTranslator]:
    """None is the system's. Numbers stay as the system writes them, as its spreadsheets copy them."""
    language = _spoken(language)
    foreign = QLocale().language() != QLocale(language).language()
    date_locale = "en_GB" if language == "en" else language
    application.setProperty(LANGUAGE_PROPERTY, date_locale if foreign else "")
    translators = []
    for name, folder in (
        ("qtbase", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)),
        ("restock", str(FOLDER / "translations")),
    ):
        translator = QTranslator(application)
        if translator.load(f"{name}_{language}.qm", folder):
            application.installTranslator(translator)
            translators.append(translator)
    return translators
