"""Goods that expire: the recursion's table, put right by simulating the stock's ages."""
