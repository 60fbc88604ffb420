// The shortest vectors of an MRG's lattice: the h for which h[0] x[n] + h[1] x[n+1] + ... = 0 (mod m).
// In dimension k these are the multiples of m. Each further one adds the recurrence itself, moved along.
import type { Recurrence } from '@prng/core';
import { FloatLattice } from './float-lattice.js';
import { IntegerLattice } from './integer-lattice.js';
import { wideStart } from './wide-start.js';

/** A shortest vector of one dimension. */
export interface Minimum {
  nuSquared: bigint;
  vector: bigint[];
}

const lattice = /* @__PURE__ */ new FloatLattice();

/** Up to here, `FloatLattice` can begin with the multiples of m. */
const SMALL_MODULUS = 2 ** 46;

/** The recurrence as a vector of dimension k + 1, without its last coordinate, which is 1. */
const relationOf = ({ a, m }: Recurrence) => a.map((x) => (2n * x > m ? m - x : -x)).reverse();

function inIntegers(recurrence: Recurrence): IntegerLattice {
  const { a, m } = recurrence;
  const multiples = a.map((_, i) => a.map((_, j) => (i === j ? m : 0n)));
  const relation = relationOf(recurrence);
  return new IntegerLattice(multiples, (last) => [
    ...new Array(last - a.length).fill(0n),
    ...relation,
    1n,
  ]);
}

/** Puts the lattice in dimension k + 1, and gives what `extend` does. */
function startInDoubles(recurrence: Recurrence): number {
  const { a, m } = recurrence;
  const relation = relationOf(recurrence);
  if (m <= SMALL_MODULUS) {
    const multiples = a.map((_, i) => a.map((_, j) => (i === j ? Number(m) : 0)));
    return lattice.startWith(multiples, relation.map(Number)) && lattice.extend();
  }
  const logVolume = a.length * Math.log2(Number(m));
  const start = logVolume / (a.length + 1) < 50 ? wideStart(m, [...relation, 1n]) : undefined;
  if (!start) return Number.NaN;
  const square = lattice.startWith(
    start.basis.map((vector) => vector.map(Number)),
    start.incoming.map(Number),
  );
  // Vectors that span only a part of the lattice have twice its volume, or more.
  return Math.abs(lattice.logVolume - logVolume) < 0.5 ? square : Number.NaN;
}

/** Whether there are all the minima that were asked for, or one is below its floor. */
type IsOver = (minima: Minimum[]) => boolean;

/** `undefined` if doubles cannot be trusted with this lattice. */
function minimaInDoubles(recurrence: Recurrence, isOver: IsOver): Minimum[] | undefined {
  const minima: Minimum[] = [];
  for (let square = startInDoubles(recurrence); !Number.isNaN(square); square = lattice.extend()) {
    const vector: bigint[] = [];
    for (let i = 0; i <= recurrence.a.length + minima.length; i++)
      vector.push(BigInt(lattice.shortest[i]));
    minima.push({ nuSquared: square < 2 ** 53 ? BigInt(square) : lattice.exactSquare(), vector });
    if (isOver(minima)) return minima;
  }
  return undefined;
}

/** For the dimensions from k + 1 to `top`. It stops at the first whose squared length is below its entry in `floors`. */
export function mrgMinima(recurrence: Recurrence, top: number, floors: number[] = []): Minimum[] {
  const isOver = (minima: Minimum[]) =>
    recurrence.a.length + minima.length === top ||
    minima.some(({ nuSquared }, i) => nuSquared < floors[i]);
  const quick = minimaInDoubles(recurrence, isOver);
  if (quick) return quick;
  const exact = inIntegers(recurrence);
  const minima: Minimum[] = [];
  while (!isOver(minima)) minima.push({ nuSquared: exact.extend(), vector: [...exact.shortest] });
  return minima;
}
