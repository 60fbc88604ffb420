import { FloatLattice, LARGE_MODULUS, SMALL_MODULUS } from './float-lattice.js';
import { IntegerLattice } from './integer-lattice.js';
import { reducePlane } from './plane.js';

const lattice = /* @__PURE__ */ new FloatLattice();

/**
 * nu_t^2 for t = 2..dimensions, exactly, for 0 <= a < h. A shortest vector of each dimension goes
 * to `vectors`. `undefined` if one is below its entry in `floors`, which ends the work early.
 */
export function squaredMinima(
  a: bigint,
  h: bigint,
  dimensions: number,
  floors: ArrayLike<number> = [],
  vectors?: bigint[][],
): bigint[] | undefined {
  const plane = h > SMALL_MODULUS ? reducePlane(a, h) : undefined;
  const first = plane
    ? plane[0] ** 2n + plane[1] ** 2n
    : BigInt(lattice.start(Number(a), Number(h)));
  if (first < floors[0]) return undefined;
  const minima = [first];
  vectors?.push(plane?.slice(0, 2) ?? Array.from(lattice.shortest.subarray(0, 2), BigInt));

  if (h <= LARGE_MODULUS) {
    if (plane) lattice.startFrom(plane, a, h);
    for (let t = 3; t <= dimensions; t++) {
      const square = lattice.extend(floors[t - 2]);
      if (!(square < 2 ** 53)) break;
      if (square < floors[t - 2]) return undefined;
      minima.push(BigInt(square));
      vectors?.push(Array.from(lattice.shortest.subarray(0, t), BigInt));
    }
  }
  if (minima.length === dimensions - 1) return minima;

  const exact = IntegerLattice.ofMultiplier(plane ?? reducePlane(a, h), a, h);
  for (let t = 3; t <= dimensions; t++) {
    minima[t - 2] = exact.extend();
    if (minima[t - 2] < floors[t - 2]) return undefined;
    if (vectors) vectors[t - 2] = [...exact.shortest];
  }
  return minima;
}
