// Sums of dice, as games write them: 2d6, d20, 3d6+2, 1d8-1d4.
import type { NumericDistribution } from './distribution.js';

const TERM = /([+-]?)(?:(\d*)d(\d+)|(\d+))/g;
const FORMULA = /^(\d*d\d+|\d+)([+-](\d*d\d+|\d+))*$/;

/** The work grows as the square of this. */
const MOST_FACES = 10_000;

/** The probabilities of a sum, once one more die is added to it. */
function withDie(probabilities: number[], sides: number): number[] {
  const sums = new Array<number>(probabilities.length + sides - 1).fill(0);
  probabilities.forEach((probability, sum) => {
    for (let face = 0; face < sides; face++) sums[sum + face] += probability / sides;
  });
  return sums;
}

function runningSums(probabilities: number[]): number[] {
  const sums = [...probabilities];
  for (let i = 1; i < sums.length; i++) sums[i] += sums[i - 1];
  return sums;
}

export function sumOfDice(formula: string): NumericDistribution {
  const plain = formula.toLowerCase().replace(/\s/g, '');
  const terms = [...plain.matchAll(TERM)].map(([, sign, count, sides, constant]) => ({
    sign: sign === '-' ? -1 : 1,
    count: constant ? 0 : Number(count || 1),
    sides: Number(sides ?? 1),
    constant: Number(constant ?? 0),
  }));
  const faces = terms.reduce((sum, { count, sides }) => sum + count * sides, 0);
  if (!FORMULA.test(plain) || faces === 0 || terms.some(({ sides }) => sides === 0)) {
    throw new RangeError(`dice are written as 2d6, d20 or 3d6+2, not "${formula}"`);
  }
  if (faces > MOST_FACES) {
    throw new RangeError(
      `the dice may have ${MOST_FACES} faces in all, and ${formula} has ${faces}`,
    );
  }
  let probabilities = [1];
  let min = 0;
  for (const { sign, count, sides, constant } of terms) {
    min += sign * (constant + count * (sign > 0 ? 1 : sides));
    for (let die = 0; die < count; die++) probabilities = withDie(probabilities, sides);
  }
  // The sum is symmetric, so its upper tail is a lower one.
  const atMost = runningSums(probabilities);
  const max = min + probabilities.length - 1;
  const tails = (sum: number) => ({ left: atMost[sum - min], right: atMost[max - sum - 1] });
  return { tails, min, max, isWhole: true };
}
