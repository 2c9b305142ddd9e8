"""What Restock remembers between runs. Values that have been tampered with read as the defaults."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings

from engine.files.state import cache_folder

MOST_RECENT = 10


class Preferences:
    def __init__(self) -> None:
        # A file on every system, so that the autosaves can lie beside it.
        self._settings = QSettings(
            QSettings.Format.IniFormat, QSettings.Scope.UserScope, "Restock", "Restock"
        )

    @property
    def autosave_folder(self) -> Path:
        return Path(self._settings.fileName()).parent / "autosave"

    @property
    def cache_folder(self) -> Path:
        return cache_folder()

    def text(self, key: str, default: str = "") -> str:
        value = self._settings.value(key)
        return value if isinstance(value, str) else default

    def state(self, key: str) -> QByteArray:
        value = self._settings.value(key)
        return value if isinstance(value, QByteArray) else QByteArray()

    def remember(self, key: str, value: str | list[str] | QByteArray) -> None:
        self._settings.setValue(key, value)
        self._settings.sync()

    @property
    def recent_files(self) -> list[Path]:
        value = self._settings.value("recent")
        names = value if isinstance(value, list) else [value]
        return [Path(name) for name in names if isinstance(name, str) and name]

    def add_recent(self, path: Path) -> None:
        paths = dict.fromkeys([path, *self.recent_files])
        self.remember("recent", [str(each) for each in paths][:MOST_RECENT])
