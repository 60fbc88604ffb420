"""Arrays from NumPy's default generator. The argument names the law. Prints seconds per value."""

import sys
import time

import numpy

LENGTH = 100_000
rng = numpy.random.default_rng(1)
target = numpy.empty(LENGTH)
fill = {
    "floats": lambda: rng.random(out=target),
    "normal": lambda: rng.standard_normal(out=target),
    "exponential": lambda: rng.standard_exponential(out=target),
    # This one takes no target.
    "dice": lambda: rng.integers(1, 7, LENGTH, dtype=numpy.int32),
}[sys.argv[1]]

for _ in range(1000):
    start = time.perf_counter()
    fill()
    print((time.perf_counter() - start) / LENGTH)
