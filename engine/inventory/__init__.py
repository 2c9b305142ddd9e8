"""One item's stock: demand, the horizon, pricing, simulation and advice."""
