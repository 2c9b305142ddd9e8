"""The user's own folder for what Restock keeps between runs."""

import os
import sys
from pathlib import Path


def state_folder() -> Path:
    usual = "~/Library/Application Support" if sys.platform == "darwin" else "~/.local/state"
    given = os.environ.get("XDG_STATE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(given or os.path.expanduser(usual), "restock")
