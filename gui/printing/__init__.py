"""Calendars and order sheets on paper: laid out once, then painted to a preview, a PDF or a printer."""
