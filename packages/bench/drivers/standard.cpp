// Fills from C++ <random>. The argument is mt19937 or minstd_rand0.
#include "timing.h"
#include <random>
#include <string>

int main(int, char **arguments) {
  std::mt19937 twister(1);
  std::minstd_rand0 minimal(1);
  if (std::string(arguments[1]) == "mt19937") timeFills([&] { return twister(); });
  else timeFills([&] { return minimal(); });
}
