// Scalar xoshiro++, timed by the 32-bit word. The argument is 128 or 256.
#include "timing.h"
#include <cstdint>
#include <string>

template <class Word> Word rotated(Word x, int by) { return x << by | x >> (8 * sizeof(Word) - by); }

template <class Word, int outputRotation, int shift, int rotation> void timeXoshiro() {
  // A seed that the compiler cannot know.
  volatile Word seed = 1;
  Word state[] = {seed, 2, 3, 4};
  timeBulkFills<uint32_t>([&](uint32_t *buffer, int length) {
    const int wordsPerOutput = sizeof(Word) / 4;
    // In locals, the state stays in registers.
    Word a = state[0], b = state[1], c = state[2], d = state[3];
    for (int i = 0; i < length; i += wordsPerOutput) {
      Word output = rotated<Word>(a + d, outputRotation) + a;
      __builtin_memcpy(buffer + i, &output, sizeof output);
      Word shifted = b << shift;
      c ^= a;
      d ^= b;
      b ^= c;
      a ^= d;
      c ^= shifted;
      d = rotated(d, rotation);
    }
    state[0] = a, state[1] = b, state[2] = c, state[3] = d;
  });
}

int main(int, char **arguments) {
  if (std::string(arguments[1]) == "128") timeXoshiro<uint32_t, 7, 9, 11>();
  else timeXoshiro<uint64_t, 23, 17, 45>();
}
