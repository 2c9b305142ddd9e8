"""Money and risk for a whole catalogue."""
