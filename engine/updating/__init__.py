"""Brings a scenario up to today from the exports of the firm's own system."""
