// Fills from the GNU Scientific Library. The argument is tt800 or r250.
#define HAVE_INLINE
#include "timing.h"
#include <gsl/gsl_rng.h>
#include <string>

int main(int, char **arguments) {
  gsl_rng *rng = gsl_rng_alloc(std::string(arguments[1]) == "tt800" ? gsl_rng_tt800 : gsl_rng_r250);
  timeFills([&] { return gsl_rng_get(rng); });
}
