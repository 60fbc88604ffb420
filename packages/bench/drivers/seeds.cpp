// Tries seeds of std::mt19937 against the first output of a log, as one would write it by hand.
#include "timing.h"
#include <random>

int main() {
  const unsigned seeds = 100000;
  volatile unsigned first = 1, found = 0;
  timeRuns(10, seeds, [&] {
    for (unsigned seed = 0; seed < seeds; seed++) {
      if (std::mt19937(seed)() == first) found = seed;
    }
  });
}
