"""Each term declared once, with its label, unit, help, headers and flag."""
