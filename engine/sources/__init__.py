"""Reading the exports that a scenario remembers: files, patterns and queries."""
