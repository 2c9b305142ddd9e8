"""Choosing s and S for given review dates, on a grid of stock positions."""
