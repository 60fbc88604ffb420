// Floats in [0, 1) from Saito and Matsumoto's dSFMT, which have 52 random bits.
#define DSFMT_MEXP 19937
#include "timing.h"
#include <dSFMT.h>

int main() {
  alignas(16) static dsfmt_t generator;
  dsfmt_init_gen_rand(&generator, 1);
  timeBulkFills<double>(
      [&](double *buffer, int length) { dsfmt_fill_array_close_open(&generator, buffer, length); });
}
