"""The few passes that carry the work of planning, as plain loops that numba compiles.

They know arrays and numbers alone, and import nothing from the rest of the engine.
"""
