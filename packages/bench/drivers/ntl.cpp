// Irreducibility with NTL, which for a Mersenne exponent is primitivity. The arguments are a method
// and the exponents. "library" is NTL's own test. "squaring" is our method written on NTL's
// arithmetic: for a prime degree n and no roots, x^(2^n) = x decides.
#include "timing.h"
#include <NTL/GF2XFactoring.h>
#include <cstdlib>
#include <string>

static bool returnsToX(const NTL::GF2X &f) {
  NTL::GF2XModulus modulus(f);
  NTL::GF2X power;
  NTL::SetX(power);
  for (long i = 0; i < NTL::deg(f); i++) NTL::SqrMod(power, power, modulus);
  return NTL::IsX(power);
}

int main(int count, char **arguments) {
  NTL::GF2X f;
  for (int i = 2; i < count; i++) NTL::SetCoeff(f, std::atol(arguments[i]));
  bool library = std::string(arguments[1]) == "library";
  timeRuns(2, 1, [&] {
    if (!(library ? NTL::IterIrredTest(f) : returnsToX(f))) std::exit(1);
  });
}
