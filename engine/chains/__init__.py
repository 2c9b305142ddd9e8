"""A warehouse that supplies stores, planned by Clark and Scarf's method and tuned by simulation."""
