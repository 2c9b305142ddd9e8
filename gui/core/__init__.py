"""What all views stand on: the document, tasks, text and theme."""
