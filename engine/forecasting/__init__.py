"""History in, forecast and spread out."""
