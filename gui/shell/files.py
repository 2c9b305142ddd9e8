"""New, Open and Save. Whatever fails, the file on disk and the open edits both stay."""

from pathlib import Path

from PySide6.QtCore import QDir, QObject, QStandardPaths, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from engine.files.atomic import write_atomically
from engine.files.changing import digest, digest_of, name_for_old
from engine.files.reading import read_bytes
from engine.files.scenario_file import parse_scenario
from engine.messages import InputError, listed
from engine.model.scenario import Scenario
from engine.sources.moving import with_moved_sources
from engine.tables.options import TABLE_SUFFIXES
from gui.core.controls import ask, busy, commit_typing, show_error
from gui.core.document import Document
from gui.core.preferences import Preferences
from gui.core.text import date_label, tr, translated
from gui.exporting.file_choice import file_stem
from gui.shell.autosave import Autosave, Recovery, orphans
from gui.shell.sharing import Sharing, in_use, orders_only_in


class Files(QObject):
    # The document's path or name may be different.
    renamed = Signal()
    # A spreadsheet was chosen where a scenario could have been.
    table_chosen = Signal(str)

    def __init__(self, document: Document, preferences: Preferences, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._preferences, self._window = document, preferences, window
        # Of the file as it was read or written here, to notice changes by others.
        self._digest = ""
        self._stamp: tuple[int, int] | None = None
        self.autosave = Autosave(document, self.draft, preferences.autosave_folder, self)
        self.sharing = Sharing(document, self)
        document.may_place = self._may_place

    def close(self) -> None:
        self.autosave.discard()
        self.sharing.release()

    def draft(self) -> Recovery:
        return Recovery(self._document.scenario, self._document.path, self._digest)

    @property
    def title(self) -> str:
        return _title(self.draft())

    # Opening

    def start(self, scenario: Scenario, *, unsaved: bool = False) -> None:
        """Begin on a scenario that has no file yet."""
        if self.may_close():
            self.take(Recovery(scenario), unsaved=unsaved)

    def choose_and_open(self) -> None:
        tables = " ".join(f"*{suffix}" for suffix in TABLE_SUFFIXES)
        kinds = [
            tr("Scenarios and spreadsheets ({patterns})", patterns=f"*.json {tables}"),
            tr("Scenarios ({patterns})", patterns="*.json"),
            tr("All files ({patterns})", patterns="*"),
        ]
        name, _ = QFileDialog.getOpenFileName(self._window, tr("Open"), str(self._folder()), ";;".join(kinds))
        if name:
            self.open(Path(name))

    def open(self, path: Path) -> None:
        """A scenario or a spreadsheet. It is read before anything is asked, so a bad one changes nothing."""
        if path.suffix.lower() in TABLE_SUFFIXES:
            self.table_chosen.emit(str(path))
            return
        draft = self._read(path.absolute())
        if draft is None or not self.may_close():
            return
        # Answering "Save" may just have changed this very file.
        if draft.path == self._document.path and digest_of(path) != draft.digest:
            return
        self.take(draft)
        self._preferences.add_recent(path.absolute())

    def reopen_last(self) -> None:
        for path in self._preferences.recent_files[:1]:
            if _stamp_of(path):
                self.open(path)
            else:
                self._document.notify(tr("“{name}”, which was open last, was not found.", name=path.name))

    def take(self, draft: Recovery, *, unsaved: bool = False) -> None:
        self._digest, self._stamp = draft.digest, _stamp_of(draft.path)
        with busy():
            self._document.load(draft.scenario, draft.path)
        if unsaved:
            self._document.undo_stack.resetClean()
        self.sharing.start(is_saved=not unsaved)
        self.renamed.emit()

    def _read(self, path: Path) -> Recovery | None:
        try:
            with busy():
                content = read_bytes(path)
                return Recovery(parse_scenario(content), path, digest(content))
        except InputError as error:
            show_error(self._window, tr("“{name}” could not be opened.", name=path.name), error)
            return None

    def offer_reload(self) -> None:
        """Ask once about each change that someone else has made to the open file."""
        path = self._document.path
        if path is None or (stamp := _stamp_of(path)) == self._stamp:
            return
        self._stamp = stamp
        if stamp is None:
            self._document.undo_stack.resetClean()
            self._document.notify(tr("“{name}” is no longer on disk. Save it to keep it.", name=path.name))
        if self._has_changed(path):
            self._ask_to_reload(path)

    def _has_changed(self, path: Path) -> bool:
        return digest_of(path) not in (None, self._digest)

    def _may_place(self) -> bool:
        """Only on top of what the file holds, or an order and its number could be given twice."""
        if (path := self._document.path) is None:
            return True
        if not self.sharing.is_free():
            show_error(self._window, tr("Nothing was placed."), in_use(path))
            return False
        if has_changed := self._has_changed(path):
            self._stamp = _stamp_of(path)
            self._ask_to_reload(
                path, tr("Nothing was placed, since that version may have orders of its own.")
            )
        return not has_changed

    def _ask_to_reload(self, path: Path, why: str = "") -> None:
        text = (
            tr("Opening that version drops your unsaved edits. Cancel keeps them.")
            if self._document.modified
            else tr("Cancel keeps the version that is open here.")
        )
        question = tr("“{name}” has been changed outside this window.", name=path.name)
        if ask(self._window, question, f"{why} {text}".strip(), [tr("Open That Version")], safe=True) is None:
            self._document.undo_stack.resetClean()
        elif draft := self._read(path):
            self.take(draft)

    def offer_recovery(self) -> None:
        """Offer what a killed run left unsaved. Cancel keeps it for later."""
        for slot in orphans(self._preferences.autosave_folder):
            try:
                draft = slot.read()
            except InputError as error:
                show_error(self._window, tr("The autosave {path} cannot be read.", path=slot.file), error)
                slot.set_aside()
                continue
            text = tr(
                "Restock ended before “{name}” was saved. A copy was kept on {date} at {time}.",
                name=_title(draft),
                date=date_label(slot.saved_at.date()),
                time=f"{slot.saved_at:%H:%M}",
            )
            answers = [tr("Recover"), tr("Discard")]
            answer = ask(self._window, tr("Recover your unsaved work?"), text, answers)
            if answer == 0:
                self.take(draft, unsaved=True)
            # The old copy goes only when the work is safe in this window's own.
            if answer == 1 or (answer == 0 and self.autosave.save_now()):
                slot.discard()
            slot.release()
            if answer == 0:
                return

    # Saving

    def may_close(self) -> bool:
        """Ask about unsaved changes, if there are any."""
        commit_typing()
        if not self._document.modified:
            return True
        question = tr("Save the changes to “{name}”?", name=self.title)
        answer = ask(
            self._window, question, tr("Otherwise they will be lost."), [tr("Save"), tr("Don't Save")]
        )
        return self.save() if answer == 0 else answer == 1

    def save(self) -> bool:
        commit_typing()
        path = self._document.path
        return self.save_as() if path is None else self._save_to(path)

    def save_as(self) -> bool:
        commit_typing()
        dialog = QFileDialog(self._window, tr("Save As"), str(self._folder()))
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setNameFilter(tr("Scenarios ({patterns})", patterns="*.json"))
        dialog.setDefaultSuffix("json")
        dialog.selectFile(f"{file_stem(self.title)}.json")
        chosen = dialog.selectedFiles() if dialog.exec() else []
        dialog.deleteLater()
        if not chosen:
            return False
        path = Path(chosen[0])
        if path.suffix.lower() in TABLE_SUFFIXES:
            cause = tr("A scenario's name ends in .json. For a spreadsheet, use Export in the File menu.")
            return self._offer_elsewhere(path, cause)
        if (old := self._document.path) and old.parent != path.parent:
            # Full paths hold in both folders, so also if the save fails.
            self._document.edit(tr("sources"), with_moved_sources(self._document.scenario, old.parent, None))
        return self._save_to(path)

    def _save_to(self, path: Path) -> bool:
        is_own, seen = path == self._document.path, digest_of(path)
        is_other = seen is not None and seen != self._digest
        backup = name_for_old(path) if is_other else None
        if backup and is_own and (answer := self._ask_to_replace(path, backup)) != 1:
            return answer == 0 and self.save_as()
        try:
            with busy(), self.sharing.saving(path):
                content = self.autosave.writer.content(self._document.scenario)
                # A command may have finished while the question was open, or the lock was waited for.
                if is_as_seen := digest_of(path) == seen:
                    if backup:
                        write_atomically(backup, path.read_bytes(), access_of=path)
                    write_atomically(path, content)
        except OSError as error:
            return self._offer_elsewhere(path, tr("{cause}.", cause=translated(error)))
        except InputError as error:
            return self._offer_elsewhere(path, translated(error))
        if not is_as_seen:
            return self._save_to(path)
        self._document.path, self._digest, self._stamp = path, digest(content), _stamp_of(path)
        self.sharing.start(is_saved=True)
        self._document.undo_stack.setClean()
        self._preferences.add_recent(path)
        self.renamed.emit()
        kept = " – " + tr("The old file is kept as “{name}”.", name=backup.name) if backup else ""
        self._document.notify(tr("Saved {path}", path=QDir.toNativeSeparators(str(path))) + kept)
        return True

    def _ask_to_replace(self, path: Path, backup: Path) -> int | None:
        """0 is Save As, and 1 is Replace, which is not offered where it would drop an order."""
        # Having been asked here, the planner is not asked again on returning to the window.
        self._stamp = _stamp_of(path)
        question = tr("“{name}” has been changed outside this window.", name=path.name)
        with busy():
            theirs = orders_only_in(path, self._document.scenario)
        if theirs:
            text = tr(
                "It has orders that this window lacks: {orders}. Save your version under another name, "
                "or open the file again.",
                orders=listed(theirs),
            )
            return ask(self._window, question, text, [tr("Save As…")])
        text = tr("If you replace it, that version is kept beside it as “{name}”.", name=backup.name)
        return ask(self._window, question, text, [tr("Save As…"), tr("Replace")])

    def _offer_elsewhere(self, path: Path, cause: str) -> bool:
        question = tr("“{name}” could not be saved.", name=path.name)
        text = tr("{cause} Nothing on disk has changed, and your edits are still open.", cause=cause)
        return ask(self._window, question, text, [tr("Save As…")]) == 0 and self.save_as()

    def _folder(self) -> Path:
        known = [path.parent for path in (self._document.path, *self._preferences.recent_files) if path]
        documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
        return next((folder for folder in (*known, Path(documents)) if QDir(folder).exists()), Path.home())


def _title(draft: Recovery) -> str:
    return draft.path.stem if draft.path else draft.scenario.name or tr("Untitled")


def _stamp_of(path: Path | None) -> tuple[int, int] | None:
    """A cheap sign of change, so that a large file is not read each time the window comes forward."""
    try:
        return (status.st_mtime_ns, status.st_size) if path and (status := path.stat()) else None
    except OSError:
        return None
