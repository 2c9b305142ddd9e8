"""Runs the last periods again, each from its own past alone."""
