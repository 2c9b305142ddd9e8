"""Choosing the review dates of one item."""
