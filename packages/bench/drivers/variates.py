"""New arrays from NumPy's default generator. The argument names the law, and the variable
ARRAY_LENGTH gives their length. Prints seconds per value."""

import os
import sys
import time

import numpy

LENGTH = int(os.environ.get("ARRAY_LENGTH", 100_000))
ARRAYS = max(1, 100_000 // LENGTH)
rng = numpy.random.default_rng(1)
fill = {
    "floats": lambda target: rng.random(out=target),
    "normal": lambda target: rng.standard_normal(out=target),
    "exponential": lambda target: rng.standard_exponential(out=target),
    # This one takes no target.
    "dice": lambda _: rng.integers(1, 7, LENGTH, dtype=numpy.int32),
}[sys.argv[1]]

for _ in range(max(20, 100_000_000 // (ARRAYS * LENGTH))):
    targets = [numpy.zeros(LENGTH) for _ in range(ARRAYS)]
    start = time.perf_counter()
    for target in targets:
        fill(target)
    print((time.perf_counter() - start) / (ARRAYS * LENGTH))
