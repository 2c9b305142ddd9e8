"""Choosing the dates that a supplier's items share."""
