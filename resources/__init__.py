"""Files that ship with Restock: examples, the paper's figures, icon, font and translations."""

from pathlib import Path

FOLDER = Path(__file__).parent
