"""What leaves Restock as a file: each writer turns a `Report` into bytes."""
