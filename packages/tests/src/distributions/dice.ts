// Sums of dice, as games write them: 2d6, d20, 3d6+2, 1d8-1d4, 4d6kh3, 2d20kl1.
import { binomial, binomialTails } from '../special/binomial.js';
import type { NumericDistribution } from './distribution.js';
import { tabulated } from './tabulated.js';

const DICE = '(\\d*)d(\\d+)(?:k([hl]?)(\\d*))?';
const TERM = new RegExp(`([+-]?)(?:${DICE}|(\\d+))`, 'g');
const FORMULA = new RegExp(`^(${DICE}|\\d+)([+-](${DICE}|\\d+))*$`);

/** The work grows as the square of this. */
const MOST_FACES = 10_000;

/** Keeping k dice of s sides takes about k^3 s^2 steps. */
const MOST_STEPS = 2e8;

const plainOf = (formula: string) => formula.toLowerCase().replace(/\s/g, '');

export const isDiceFormula = (text: string): boolean =>
  /d/i.test(text) && FORMULA.test(plainOf(text));

/** The pmf of a sum of two independent whole numbers from 0. */
function convolution(first: number[], second: number[]): number[] {
  const sums = new Array<number>(first.length + second.length - 1).fill(0);
  first.forEach((probability, i) => {
    for (let j = 0; j < second.length; j++) sums[i + j] += probability * second[j];
  });
  return sums;
}

/** The pmf of the sum of all the dice, whose faces count from 0. */
function sumOfAll(count: number, sides: number): number[] {
  const die = new Array<number>(sides).fill(1 / sides);
  let sums = [1];
  for (let i = 0; i < count; i++) sums = convolution(sums, die);
  return sums;
}

/**
 * The same for the `kept` highest. The faces are gone through from the top. Each die that is not yet
 * placed shows the face f with the probability 1 / (f + 1), so the number that do is binomial.
 */
function sumOfHighest(count: number, sides: number, kept: number): number[] {
  const zeros = () => new Array<number>(kept * (sides - 1) + 1).fill(0);
  const complete = zeros();
  // For each number of dice placed, below `kept`: the probability of that number with each sum.
  let open = Array.from({ length: kept }, zeros);
  open[0][0] = 1;
  for (let face = sides - 1; face >= 0; face--) {
    const next = Array.from({ length: kept }, zeros);
    for (const [placed, sums] of open.entries()) {
      const [left, needed] = [count - placed, kept - placed];
      const add = (target: number[], dice: number, probability: number) => {
        for (let sum = 0; sum <= placed * (sides - 1); sum++) {
          target[sum + dice * face] += sums[sum] * probability;
        }
      };
      // At the lowest face, all that are left show it.
      const share = 1 / (face + 1);
      add(complete, needed, face === 0 ? 1 : binomialTails(left, needed, share).right);
      for (let dice = 0; dice < needed && face > 0; dice++) {
        add(next[placed + dice], dice, binomial(left, dice, share));
      }
    }
    open = next;
  }
  return complete;
}

interface Term {
  sign: number;
  count: number;
  sides: number;
  kept: number;
  keepsLowest: boolean;
  constant: number;
}

function termOf([, sign, written, sides, which, kept, constant]: string[]): Term {
  const count = constant ? 0 : Number(written || 1);
  return {
    sign: sign === '-' ? -1 : 1,
    count,
    sides: Number(sides ?? 1),
    kept: kept === undefined ? count : Number(kept || 1),
    keepsLowest: which === 'l',
    constant: Number(constant ?? 0),
  };
}

function pmfOfTerm({ sign, count, sides, kept, keepsLowest }: Term): number[] {
  if (kept === count) return sumOfAll(count, sides);
  if (kept < 1 || kept > count) throw new RangeError(`of ${count} dice, ${kept} cannot be kept`);
  if (kept ** 3 * sides ** 2 > MOST_STEPS) {
    throw new RangeError(`keeping ${kept} dice of ${sides} sides takes too long to work out`);
  }
  // Turning the dice over makes the lowest the highest, and subtracting them mirrors the sum again.
  const highest = sumOfHighest(count, sides, kept);
  return keepsLowest === sign > 0 ? highest.reverse() : highest;
}

export function sumOfDice(formula: string): NumericDistribution {
  const plain = plainOf(formula);
  const terms = [...plain.matchAll(TERM)].map(termOf);
  const faces = terms.reduce((sum, { count, sides }) => sum + count * sides, 0);
  if (!FORMULA.test(plain) || faces === 0 || terms.some(({ sides }) => sides === 0)) {
    throw new RangeError(`dice are written as 2d6, d20, 3d6+2 or 4d6kh3, not "${formula}"`);
  }
  if (faces > MOST_FACES) {
    throw new RangeError(
      `the dice may have ${MOST_FACES} faces in all, and ${formula} has ${faces}`,
    );
  }
  const leastOf = ({ sign, constant, kept, sides }: Term) =>
    sign * (constant + kept * (sign > 0 ? 1 : sides));
  const min = terms.reduce((sum, term) => sum + leastOf(term), 0);
  return tabulated(min, terms.map(pmfOfTerm).reduce(convolution));
}
