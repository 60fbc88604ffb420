import { withKernel } from './vectors.js';

function plainRank(matrix: Int32Array, width: number): number {
  let rank = 0;
  for (let row = 0; row < matrix.length; row += width) {
    let first = 0;
    while (first < width && matrix[row + first] === 0) first++;
    if (first === width) continue;
    rank++;
    const pivot = matrix[row + first] & -matrix[row + first];
    for (let other = row + width; other < matrix.length; other += width) {
      if ((matrix[other + first] & pivot) === 0) continue;
      for (let i = first; i < width; i++) matrix[other + i] ^= matrix[row + i];
    }
  }
  return rank;
}

/** The rank over GF(2) of a matrix with `width` words in each row, and at most 2^16 in all once those are padded to fours. */
export function rankOf(matrix: Int32Array, width: number): number {
  const rows = matrix.length / width;
  const padded = 4 * Math.ceil(width / 4);
  let rank = 0;
  withKernel((kernel, memory) => {
    memory.fill(0, 0, rows * padded);
    for (let row = 0; row < rows; row++)
      memory.set(matrix.subarray(row * width, (row + 1) * width), row * padded);
    rank = kernel
      ? kernel.rank(rows, 4 * padded)
      : plainRank(memory.subarray(0, rows * padded), padded);
  });
  return rank;
}
