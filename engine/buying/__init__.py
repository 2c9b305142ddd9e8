"""Real orders: their prices and dates, building them under a supplier's terms, placing and receiving."""
