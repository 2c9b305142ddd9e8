"""The commands: plan, import and study. None of them needs a display."""
