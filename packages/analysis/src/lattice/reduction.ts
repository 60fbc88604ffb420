// The LLL reduction in doubles. It only proposes vectors, which are then checked in integers.

/** Lovász's constant. */
const DELTA = 0.99;

/** Rounding could make the reduction go round in circles. No honest one takes nearly so many swaps. */
const MOST_SWAPS = 2_000_000;

/** A lattice vector, and a tag that undergoes the same integer operations. */
export interface TaggedVector {
  /** Vector k is 0 beyond coordinate k. Rotations keep that so, and change no length. */
  coordinates: Float64Array;
  tag: Float64Array;
}

/** Takes from vector k the multiple of vector j that leaves its coordinate j smallest. */
function sizeReduce(basis: TaggedVector[], k: number, j: number): void {
  const { coordinates, tag } = basis[k];
  const { coordinates: other, tag: otherTag } = basis[j];
  if (2 * Math.abs(coordinates[j]) <= Math.abs(other[j])) return;
  const multiple = Math.round(coordinates[j] / other[j]);
  for (let i = 0; i <= j; i++) coordinates[i] -= multiple * other[i];
  for (let i = 0; i < tag.length; i++) tag[i] -= multiple * otherTag[i];
}

/** Exchanges vectors k - 1 and k, and makes the basis triangular again by a Givens rotation. */
function swap(basis: TaggedVector[], k: number): void {
  const earlier = basis[k];
  basis[k] = basis[k - 1];
  basis[k - 1] = earlier;
  const x = earlier.coordinates[k - 1];
  const y = earlier.coordinates[k];
  const length = Math.sqrt(x * x + y * y);
  const cos = x / length;
  const sin = y / length;
  for (let i = k - 1; i < basis.length; i++) {
    const { coordinates } = basis[i];
    const first = coordinates[k - 1];
    coordinates[k - 1] = cos * first + sin * coordinates[k];
    coordinates[k] = cos * coordinates[k] - sin * first;
  }
}

/** Reduces a triangular basis in place. */
export function reduceBasis(basis: TaggedVector[]): void {
  let swaps = 0;
  for (let k = 1; k < basis.length && swaps < MOST_SWAPS; ) {
    for (let j = k - 1; j >= 0; j--) sizeReduce(basis, k, j);
    const { coordinates } = basis[k];
    const projected = coordinates[k - 1] ** 2 + coordinates[k] ** 2;
    if (projected >= DELTA * basis[k - 1].coordinates[k - 1] ** 2) {
      k++;
      continue;
    }
    swap(basis, k);
    swaps++;
    if (k > 1) k--;
  }
}
