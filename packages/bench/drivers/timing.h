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

// Fills a buffer of the size that the JavaScript cases fill, and keeps the compiler from dropping it.
template <class Next> void timeFills(Next next) {
  static unsigned buffer[100000];
  timeRuns(400, 10 * 100000.0, [&] {
    for (int pass = 0; pass < 10; pass++) {
      for (unsigned &word : buffer) word = next();
      asm volatile("" : : "r"(buffer) : "memory");
    }
  });
}
