// Prints the seconds per item of each of several runs, one a line.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <vector>

template <class Work> void timeRuns(int runs, double items, Work work) {
  for (int run = 0; run < runs; run++) {
    auto start = std::chrono::steady_clock::now();
    work();
    std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    std::printf("%g\n", taken.count() / items);
  }
}

// Has new arrays filled, as the JavaScript cases do. The variable ARRAY_LENGTH gives their length.
template <class Item, class Fill> void timeBulkFills(Fill fill) {
  const char *given = std::getenv("ARRAY_LENGTH");
  const int length = given ? std::atoi(given) : 100000;
  std::vector<Item *> arrays(std::max(1, 100000 / length));
  const int items = length * arrays.size();
  for (int run = 0; run < std::max(20, 100000000 / items); run++) {
    for (Item *&array : arrays) array = static_cast<Item *>(std::calloc(length, sizeof(Item)));
    timeRuns(1, items, [&] {
      for (Item *array : arrays) {
        fill(array, length);
        // This keeps the compiler from dropping the work.
        asm volatile("" : : "r"(array) : "memory");
      }
    });
    for (Item *array : arrays) std::free(array);
  }
}

// The same for a generator that gives a word at a time.
template <class Next> void timeFills(Next next) {
  timeBulkFills<unsigned>([&](unsigned *buffer, int length) {
    for (int i = 0; i < length; i++) buffer[i] = next();
  });
}
