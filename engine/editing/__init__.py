"""Edits to an item. Each returns a checked copy or raises `InputError`. Periods count from 1."""
