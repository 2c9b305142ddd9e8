"""The user's own folders for what Restock keeps between runs."""

import os
import sys
from pathlib import Path


def state_folder() -> Path:
    usual = "~/Library/Application Support" if sys.platform == "darwin" else "~/.local/state"
    given = os.environ.get("XDG_STATE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(given or os.path.expanduser(usual), "restock")


def cache_folder() -> Path:
    """For plans, which the window and the commands share. It may be deleted at any time."""
    usual = "~/Library/Caches" if sys.platform == "darwin" else "~/.cache"
    given = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(given or os.path.expanduser(usual), "restock", "plans")
