"""The application around the views: window, menus, pages and files."""
