"""One module for each method. They choose levels with `levels` and dates with `dates`."""
