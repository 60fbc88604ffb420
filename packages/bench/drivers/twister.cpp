// MT19937 a block at a time, in loops that the compiler turns into vector code.
#include "timing.h"
#include <algorithm>
#include <cstdint>
#include <random>
#include <vector>

class BlockTwister {
  static constexpr int N = 624, M = 397;
  alignas(64) uint32_t words[N];
  int used = N;

  static uint32_t twisted(uint32_t word, uint32_t next) {
    uint32_t joined = (word & 0x80000000) | (next & 0x7fffffff);
    return (joined >> 1) ^ (-(next & 1) & 0x9908b0df);
  }

  static uint32_t tempered(uint32_t x) {
    x ^= x >> 11;
    x ^= (x << 7) & 0x9d2c5680;
    x ^= (x << 15) & 0xefc60000;
    return x ^ (x >> 18);
  }

  void renew() {
    for (int i = 0; i < N - M; i++) words[i] = words[i + M] ^ twisted(words[i], words[i + 1]);
    for (int i = N - M; i < N - 1; i++) words[i] = words[i + M - N] ^ twisted(words[i], words[i + 1]);
    words[N - 1] = words[M - 1] ^ twisted(words[N - 1], words[0]);
    used = 0;
  }

public:
  explicit BlockTwister(uint32_t seed) {
    words[0] = seed;
    for (int i = 1; i < N; i++) words[i] = 1812433253 * (words[i - 1] ^ (words[i - 1] >> 30)) + i;
  }

  void fill(uint32_t *__restrict target, int length) {
    for (int done = 0; done < length;) {
      if (used == N) renew();
      int count = std::min(N - used, length - done);
      const uint32_t *source = words + used;
      for (int i = 0; i < count; i++) target[done + i] = tempered(source[i]);
      used += count;
      done += count;
    }
  }
};

int main() {
  BlockTwister twister(1);
  std::mt19937 standard(1);
  std::vector<uint32_t> first(2000);
  twister.fill(first.data(), first.size());
  for (uint32_t word : first) {
    if (word != standard()) return 1;
  }
  timeBulkFills<uint32_t>([&](uint32_t *buffer, int length) { twister.fill(buffer, length); });
}
