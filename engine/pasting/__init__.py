"""Pasted cells, put into a forecast or beside many items."""
