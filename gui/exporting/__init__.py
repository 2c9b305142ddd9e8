"""The Export menu, and what printing shares with it: fresh plans, file names and progress."""
