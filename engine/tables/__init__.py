"""The one reader of cells, for files and the clipboard."""
