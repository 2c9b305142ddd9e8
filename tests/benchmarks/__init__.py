import os

from main import THREAD_VARIABLES

# As in the program itself, numpy keeps to one core.
for variable in THREAD_VARIABLES:
    os.environ.setdefault(variable, "1")
