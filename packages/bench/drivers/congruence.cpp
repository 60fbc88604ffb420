// Plain congruential generators. The arguments are the method, and a, c and m in decimal.
// They store 32 bits of each state, and leave out the division that would make a fraction of it.
#include "timing.h"
#include <cstdint>
#include <string>

using Wide = unsigned __int128;

Wide parsed(const char *digits) {
  Wide value = 0;
  for (; *digits; digits++) value = 10 * value + (*digits - '0');
  return value;
}

template <class State, class Step> void timeSteps(Step step) {
  State state = 1;
  timeBulkFills<uint32_t>([&](uint32_t *buffer, int length) {
    State x = state;
    for (int i = 0; i < length; i++) buffer[i] = step(x);
    state = x;
  });
}

int main(int, char **arguments) {
  const std::string method = arguments[1];
  const Wide wideA = parsed(arguments[2]), wideC = parsed(arguments[3]);
  const uint64_t a = wideA, c = wideC, m = parsed(arguments[4]);
  if (method == "remainder") {
    timeSteps<uint64_t>([=](uint64_t &x) { return x = (Wide(a) * x + c) % m; });
  } else if (method == "mersenne") {
    // Modulo 2^61 - 1.
    timeSteps<uint64_t>([=](uint64_t &x) {
      const Wide product = Wide(a) * x;
      x = (uint64_t(product) & m) + uint64_t(product >> 61);
      return x = x >= m ? x - m : x;
    });
  } else if (method == "complement") {
    // Modulo 2^64.
    timeSteps<uint64_t>([=](uint64_t &x) {
      x *= a;
      // Without a branch, which could not be predicted.
      const uint64_t sign = -(x >> 63);
      return ((x ^ sign) - sign) >> 31;
    });
  } else {
    // Modulo 2^128.
    timeSteps<Wide>([=](Wide &x) { return (x = wideA * x + wideC) >> 96; });
  }
}
