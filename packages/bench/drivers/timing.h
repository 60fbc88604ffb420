// Prints the seconds per item of each of several runs, one a line.
#include <chrono>
#include <cstdio>

template <class Work> void timeRuns(int runs, double items, Work work) {
  for (int run = 0; run < runs; run++) {
    auto start = std::chrono::steady_clock::now();
    work();
    std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    std::printf("%g\n", taken.count() / items);
  }
}

// Has a buffer filled, as long as those of the JavaScript cases, and keeps the compiler from dropping it.
template <class Item, class Fill> void timeBulkFills(Fill fill) {
  const int length = 100000;
  alignas(64) static Item buffer[length];
  timeRuns(400, 10.0 * length, [&] {
    for (int pass = 0; pass < 10; pass++) {
      fill(buffer, length);
      asm volatile("" : : "r"(buffer) : "memory");
    }
  });
}

// The same for a generator that gives a word at a time.
template <class Next> void timeFills(Next next) {
  timeBulkFills<unsigned>([&](unsigned *buffer, int length) {
    for (int i = 0; i < length; i++) buffer[i] = next();
  });
}
