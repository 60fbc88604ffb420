// From relations to the modulus. Let e[j] be the true difference of two states, as a fraction of the
// modulus. Each relation makes h . e a whole number, and the seen differences tell which. With as
// many independent equations as unknowns, the e follow exactly, and the modulus is their denominator.
import { gcd } from '@prng/core/integers';
import type { Relation } from './relations.js';

/** The true differences, as numerators over the least modulus that they allow. */
export interface TrueDifferences {
  numerators: bigint[];
  modulus: bigint;
}

/** Products of two residues are exact in doubles. Rows that are independent modulo it are independent. */
const PRIME = 67_108_859;

/** The residue nearest to 0. The operator % takes ten times as long on doubles. */
const reduced = (x: number) => x - PRIME * Math.round(x / PRIME);

/** Every relation in every place among so many unknowns. */
function placings(relations: Relation[], unknowns: number): number[][] {
  return relations.flatMap((relation) =>
    Array.from({ length: unknowns - relation.length + 1 }, (_, start) =>
      Array.from({ length: unknowns }, (_, i) => relation[i - start] ?? 0),
    ),
  );
}

function independentRows(rows: number[][]): number[][] {
  const kept: { row: number[]; rest: Float64Array; pivot: number }[] = [];
  for (const row of rows) {
    const rest = Float64Array.from(row);
    for (const { rest: other, pivot } of kept) {
      const multiple = rest[pivot];
      if (multiple === 0) continue;
      for (let i = 0; i < rest.length; i++) {
        rest[i] = reduced(rest[i] * other[pivot] - multiple * other[i]);
      }
    }
    const pivot = rest.findIndex((x) => x !== 0);
    if (pivot >= 0) kept.push({ row, rest, pivot });
    if (kept.length === row.length) break;
  }
  return kept.map(({ row }) => row);
}

/** Solves a regular system, whose right side is its last column, by Bareiss's elimination. */
function solve(rows: bigint[][]): TrueDifferences {
  const count = rows.length;
  let determinant = 1n;
  for (let k = 0; k < count; k++) {
    const place = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    [rows[k], rows[place]] = [rows[place], rows[k]];
    const pivot = rows[k];
    for (let i = 0; i < count; i++) {
      const row = rows[i];
      if (i !== k) rows[i] = row.map((x, j) => (x * pivot[k] - row[k] * pivot[j]) / determinant);
    }
    determinant = pivot[k];
  }
  const numerators = rows.map((row) => row[count]);
  const common = numerators.reduce((divisor, x) => gcd(divisor, x), determinant);
  const divisor = determinant < 0n ? -common : common;
  return { numerators: numerators.map((x) => x / divisor), modulus: determinant / divisor };
}

/** `null` if the relations are too few to determine them. */
export function trueDifferences(
  relations: Relation[],
  differences: Float64Array,
  size: number,
): TrueDifferences | null {
  // Any two relations without a common factor give a regular system in so many unknowns.
  const unknowns = 2 * Math.max(...relations.map(({ length }) => length));
  const rows = independentRows(placings(relations, unknowns));
  if (rows.length < unknowns) return null;
  return solve(
    rows.map((row) => {
      const whole = Math.round(row.reduce((sum, h, i) => sum + (h * differences[i]) / size, 0));
      return [...row, whole].map(BigInt);
    }),
  );
}
