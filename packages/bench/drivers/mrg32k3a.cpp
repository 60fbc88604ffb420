// MRG32k3a's floats in plain code on 64-bit integers, which is quicker than the paper's doubles.
#include "timing.h"
#include <cstdint>

const int64_t M1 = 4294967087, M2 = 4294944443;

// The oldest words are taken from their moduli, so that no sum is negative.
int main() {
  int64_t x0 = 12345, x1 = x0, x2 = x0, y0 = x0, y1 = x0, y2 = x0;
  timeBulkFills<double>([&](double *floats, int length) {
    for (int i = 0; i < length; i++) {
      int64_t x = uint64_t(1403580 * x1 + 810728 * (M1 - x0)) % M1;
      int64_t y = uint64_t(527612 * y2 + 1370589 * (M2 - y0)) % M2;
      x0 = x1, x1 = x2, x2 = x;
      y0 = y1, y1 = y2, y2 = y;
      floats[i] = (x - y + M1 * (x <= y)) * (1.0 / (M1 + 1));
    }
  });
}
