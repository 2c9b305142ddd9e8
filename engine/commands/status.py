"""The exit statuses."""

from enum import IntEnum


class Status(IntEnum):
    DONE = 0
    SOME_FAILED = 1
    BAD_INPUT = 2
