"""The menu bar and the toolbar: where each feature's actions are found."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from PySide6.QtCore import QDir, QEvent, QObject, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QMainWindow, QMenu

from gui.core.appearance import LANGUAGES, SYSTEM, Appearance
from gui.core.controls import action
from gui.core.document import Document
from gui.core.preferences import Preferences
from gui.core.text import menu_text, tr, translated
from gui.exporting.actions import ExportActions
from gui.importing.actions import ImportActions
from gui.panels.item.settings_dialog import edit_settings
from gui.panels.routine.actions import RoutineActions
from gui.printing.actions import PrintActions
from gui.shell import examples
from gui.shell.about import copy_bug_report, show_about
from gui.shell.files import Files
from gui.shell.glossary import Glossary
from gui.shell.guide import show_guide
from gui.shell.pages import ITEMS, PageStack
from gui.shell.solve_status import SolveStatus
from gui.shell.toolbar import Toolbar
from gui.shell.ways_in import Way
from gui.study.actions import StudyActions
from gui.updating.actions import lives_on_exports, update_action

Keys = QKeySequence.StandardKey
Groups = Sequence[Sequence[QAction]]


class Menus(QObject):
    def __init__(
        self,
        window: QMainWindow,
        document: Document,
        files: Files,
        pages: PageStack,
        solve_status: SolveStatus,
        preferences: Preferences,
        appearance: Appearance,
    ) -> None:
        super().__init__(window)
        self._window, self._appearance = window, appearance
        self._glossary: Glossary | None = None
        self._document, self._files, self._pages = document, files, pages
        self._workspace = pages.workspace
        self._solve_status, self._preferences = solve_status, preferences
        self._new = action(self, tr("&New"), lambda: files.start(examples.blank()), Keys.New)
        self._open = action(self, tr("&Open…"), files.choose_and_open, Keys.Open)
        self._save = action(self, tr("&Save"), files.save, Keys.Save)
        self._undo = document.undo_stack.createUndoAction(self)
        self._undo.setShortcuts(Keys.Undo)
        self._redo = document.undo_stack.createRedoAction(self)
        self._redo.setShortcuts(_also(Keys.Redo, "Ctrl+Y"))
        self._importing = ImportActions(document, window)
        self._importing.scenario_imported.connect(partial(files.start, unsaved=True))
        files.table_chosen.connect(self._importing.open_table)
        self._printing = PrintActions(document, window)
        self._export = self._menu(tr("&Export"), [ExportActions(document, window).actions])
        self._routine = RoutineActions(document, window)
        self._update = update_action(document, window)

        for title, groups in (
            (tr("&File"), self._file()),
            (tr("&Edit"), self._edit()),
            (tr("&Items"), self._items()),
            (tr("&Plan"), self._plan()),
            (tr("&View"), self._view()),
            (tr("E&xamples"), self._examples()),
            (tr("&Help"), self._help()),
        ):
            window.menuBar().addAction(self._menu(title, groups))
        window.addToolBar(self._toolbar())
        self._keep_to_items_page()

    def ways_in(self) -> list[Way]:
        return [
            (
                tr("Paste a forecast"),
                tr("Copy it in a spreadsheet, then paste it into a new item"),
                self._paste_anew,
            ),
            (
                tr("Import sales…"),
                tr("Forecast and plan from a sheet of past sales"),
                self._importing.import_sales.trigger,
            ),
            (
                tr("Open a sample catalogue"),
                tr("A made-up shop, with its sales, suppliers and orders"),
                partial(self._begin, "shop"),
            ),
        ]

    def _paste_anew(self) -> None:
        self._files.start(examples.blank())
        self._document.notify(tr("Copy a forecast in your spreadsheet, and press Ctrl+V here."))

    def _begin(self, name: str) -> None:
        self._files.start(examples.example(name))

    def _keep_to_items_page(self) -> None:
        """What works on the selected item is off while that item is out of sight."""
        workspace, group = self._workspace, QActionGroup(self)
        item, listed = workspace.plan_view.item_actions, workspace.item_list.item_actions
        group.setExclusive(False)
        for entry in (
            *(*item.edit_actions, *item.period_actions, *item.date_actions, *item.view_actions),
            *(listed.duplicate, listed.remove, workspace.show_items, workspace.show_terms),
        ):
            group.addAction(entry)
        group.setEnabled(self._pages.currentIndex() == ITEMS)
        self._pages.currentChanged.connect(lambda page: group.setEnabled(page == ITEMS))

    def _menu(self, title: str, groups: Groups) -> QAction:
        menu = QMenu(title, self._window)
        for group in groups:
            if menu.actions():
                menu.addSeparator()
            menu.addActions(group)
        return menu.menuAction()

    def _toolbar(self) -> Toolbar:
        # Only one of the two ways to move on has a button. The menu's entries stay.
        self._update_button, self._roll_button = (
            action(self, entry.text(), entry.trigger, tip=entry.statusTip())
            for entry in (self._update, self._routine.roll_forward)
        )
        toolbar = Toolbar(
            self._pages.switch,
            [
                [(self._update_button, "update", tr("Update"))],
                [
                    (self._new, "new", tr("New")),
                    (self._open, "open", tr("Open")),
                    (self._save, "save", tr("Save")),
                ],
                [(self._undo, "undo", tr("Undo")), (self._redo, "redo", tr("Redo"))],
                [
                    (self._importing.import_table, "import", tr("Import")),
                    (self._export, "export", tr("Export")),
                ],
                [(self._printing.print, "print", tr("Print"))],
                [(self._roll_button, "roll", tr("Roll forward"))],
            ],
        )
        self._document.scenario_changed.connect(self._offer_next_step)
        self._offer_next_step()
        return toolbar

    def _offer_next_step(self) -> None:
        by_update = lives_on_exports(self._document.scenario)
        self._update_button.setVisible(by_update)
        self._roll_button.setVisible(not by_update)

    def _file(self) -> Groups:
        recent = QMenu(tr("Open &Recent"), self._window)
        recent.aboutToShow.connect(partial(self._list_recent, recent))
        save_as = action(self, tr("Save &As…"), self._files.save_as, "Ctrl+Shift+S")
        leave = action(self, tr("&Quit"), self._window.close, "Ctrl+Q")
        leave.setMenuRole(QAction.MenuRole.QuitRole)
        return [
            [self._new, self._open, recent.menuAction()],
            [self._save, save_as],
            [
                self._importing.import_table,
                self._importing.import_sales,
                self._importing.template,
                self._export,
            ],
            self._printing.actions,
            [leave],
        ]

    def _list_recent(self, menu: QMenu) -> None:
        menu.clear()
        preferences = self._preferences
        for path in preferences.recent_files:
            place = QDir.toNativeSeparators(str(path.parent))
            text = menu_text(f"{path.name} ({place if len(place) < 50 else '…' + place[-48:]})")
            menu.addAction(action(menu, text, partial(self._files.open, path)))
        clear = action(menu, tr("Clear List"), lambda: preferences.remember("recent", []))
        clear.setEnabled(bool(menu.actions()))
        menu.addSeparator()
        menu.addAction(clear)

    def _edit(self) -> Groups:
        window, item = self._window, self._workspace.plan_view.item_actions
        keys = ((tr("Cu&t"), "Ctrl+X"), (tr("&Copy"), "Ctrl+C"), (tr("&Paste"), "Ctrl+V"))
        settings = action(
            self,
            tr("Scenario &Settings…"),
            lambda: edit_settings(self._document, window),
            "Ctrl+,",
            tr("The scenario's name and currency, the method and the time limit"),
        )
        settings.setMenuRole(QAction.MenuRole.NoRole)
        return [
            [self._undo, self._redo],
            [*(self._key(*key) for key in keys), *item.edit_actions, self._key(tr("Fill &Down"), "Ctrl+D")],
            item.period_actions,
            [settings],
        ]

    def _key(self, text: str, keys: str) -> QAction:
        """An entry that presses its keys in the field or table with the focus, which knows what they mean."""
        combination = QKeySequence(keys)[0]  # type: ignore[index]

        def press() -> None:
            event = QKeyEvent(QEvent.Type.KeyPress, combination.key(), combination.keyboardModifiers())
            QApplication.sendEvent(self._window.focusWidget() or self._window, event)

        entry = action(self, text, press, keys)
        entry.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        return entry

    def _items(self) -> Groups:
        items = self._workspace
        own = items.item_list.item_actions
        return [
            [own.grid],
            [own.add, own.duplicate, own.remove, own.bulk_edit],
            [own.suppliers, own.warehouse, own.defaults, own.totals],
            [
                own.find,
                action(self, tr("&Previous Item"), lambda: items.step(-1), "Ctrl+PgUp"),
                action(self, tr("&Next Item"), lambda: items.step(1), "Ctrl+PgDown"),
            ],
        ]

    def _plan(self) -> Groups:
        window, status = self._window, self._solve_status
        method = action(self, tr("&Method and Time Limit…"), lambda: edit_settings(self._document, window))
        return [
            [self._update, self._routine.roll_forward],
            [self._routine.promised_dates, self._routine.backtest],
            self._workspace.plan_view.item_actions.date_actions,
            [method, status.solve_action, status.cancel_action],
        ]

    def _tab_actions(self) -> list[QAction]:
        workspace, tabs, first = self._workspace, self._workspace.tabs, self._pages.switch.count() + 1
        entries = [
            action(self, tabs.tabText(index), partial(workspace.open_tab, index), f"Ctrl+{first + index}")
            for index in range(tabs.count())
        ]

        def follow_tabs() -> None:
            for index, entry in enumerate(entries):
                entry.setVisible(tabs.isTabVisible(index))

        tabs.offered.connect(follow_tabs)
        follow_tabs()
        return entries

    def _view(self) -> Groups:
        workspace, appearance = self._workspace, self._appearance
        pages = self._pages
        themes = {SYSTEM: tr("As the System"), "light": tr("Light"), "dark": tr("Dark")}
        languages = {SYSTEM: tr("System Language"), **LANGUAGES}
        return [
            [
                action(self, pages.switch.tabText(index), partial(pages.open, index), f"Ctrl+{index + 1}")
                for index in range(pages.switch.count())
            ],
            self._tab_actions(),
            workspace.plan_view.item_actions.view_actions,
            [
                workspace.show_items,
                workspace.show_terms,
                action(self, tr("Go to &Next Panel"), workspace.focus_next_part, "F6"),
                action(self, tr("Reset La&yout"), workspace.reset),
            ],
            [
                self._choice(tr("&Theme"), themes, appearance.theme, appearance.choose_theme),
                self._choice(tr("&Language"), languages, appearance.language, appearance.choose_language),
            ],
        ]

    def _choice(
        self, title: str, names: Mapping[str, str], now: str, choose: Callable[[str], None]
    ) -> QAction:
        group = QActionGroup(self)
        for key, name in names.items():
            entry = action(group, name, partial(choose, key))
            entry.setCheckable(True)
            entry.setChecked(key == now)
        return self._menu(title, [group.actions()])

    def _examples(self) -> Groups:
        def entries(titles: Mapping[str, str]) -> list[QAction]:
            return [
                action(self, translated(title), partial(self._begin, name)) for name, title in titles.items()
            ]

        study = StudyActions(self._document, self._window).study
        return [entries(examples.EVERYDAY), entries(examples.FROM_THE_PAPER), [study]]

    def _help(self) -> Groups:
        about = action(self, tr("&About Restock"), lambda: show_about(self._window))
        about.setMenuRole(QAction.MenuRole.AboutRole)
        guide = action(
            self, tr("A Planner's &Week"), lambda: show_guide(self._window), tip=tr("The guide, step by step")
        )
        report = action(self, tr("Copy Details for a &Bug Report"), lambda: copy_bug_report(self._window))
        return [[guide, action(self, tr("&Glossary"), self._show_glossary, "F1")], [report, about]]

    def _show_glossary(self) -> None:
        self._glossary = self._glossary or Glossary(self._window)
        self._glossary.show()
        self._glossary.activateWindow()


def _also(standard: Keys, keys: str) -> list[QKeySequence]:
    """The system's keys, and those that a spreadsheet user tries. A repeat would disable both."""
    bindings = QKeySequence.keyBindings(standard)
    return bindings if QKeySequence(keys) in bindings else [*bindings, QKeySequence(keys)]
