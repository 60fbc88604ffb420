// Data that is plainly not meant to be uniform, or not meant to be in a random order.
import { mentionOf } from '../../option-mentions.js';

/** Fewer different values have no shape to speak of: a die with two heavy faces is a loaded die. */
const FEWEST_LEVELS = 8;

const STATE_IT = `If that is meant, state their distribution with ${mentionOf('expect')}.`;

function hasLevels(sorted: Float64Array): boolean {
  let levels = 1;
  for (let i = 1; i < sorted.length && levels < FEWEST_LEVELS; i++) {
    if (sorted[i] !== sorted[i - 1]) levels++;
  }
  return levels === FEWEST_LEVELS;
}

/** The shares of the values in so many equal parts of their span. */
function sharesOf(sorted: Float64Array, parts: number): number[] {
  const [least] = sorted;
  const span = sorted[sorted.length - 1] - least;
  const shares = new Array<number>(parts).fill(0);
  for (let i = 0; i < sorted.length; i++) {
    shares[Math.min(parts - 1, Math.floor(((sorted[i] - least) / span) * parts))] +=
      1 / sorted.length;
  }
  return shares;
}

/** A uniform distribution has the kurtosis 1.8, a sum of two has 2.4, and the normal distribution 3. */
function isBell(sorted: Float64Array, [first, second, middle, fourth, last]: number[]): boolean {
  const hasThinEnds = Math.max(first, last) < Math.min(second, middle, fourth);
  if (!hasThinEnds) return false;
  const mean = sorted.reduce((sum, value) => sum + value, 0) / sorted.length;
  const moment = (power: number) =>
    sorted.reduce((sum, value) => sum + (value - mean) ** power, 0) / sorted.length;
  const kurtosis = moment(4) / moment(2) ** 2;
  return kurtosis < 6 && kurtosis > Math.max(2.1, 1.8 + 5 / Math.sqrt(sorted.length));
}

function fallsAway([first, second, , , last]: number[]): boolean {
  return first > 0.5 && second > 0.005 && last < second / 4;
}

/** But for their very ends, which may be strays, they rise to one peak and fall far on some side of it. */
function isSkewed(sorted: Float64Array): boolean {
  const cut = Math.floor(sorted.length / 100);
  const inner = sorted.subarray(cut, sorted.length - cut);
  if (!hasLevels(inner)) return false;
  const counts = sharesOf(inner, 4).map((share) => share * inner.length);
  const peak = Math.max(...counts);
  const top = counts.indexOf(peak);
  const hasOnePeak = counts.every(
    (count, i) => count > 0 && count <= counts[i + Math.sign(top - i)],
  );
  const end = Math.min(counts[0], counts[3]);
  return hasOnePeak && end < peak / 3 && peak - end > 6 * Math.sqrt(peak + end);
}

/** Says why these values, in rising order, are not uniform by design, if that is plain. */
export function shapeExplanation(sorted: Float64Array): string | undefined {
  if (sorted.length < 100 || !hasLevels(sorted)) return undefined;
  const fifths = sharesOf(sorted, 5);
  if (isBell(sorted, fifths)) {
    return `The values are not uniform, but bell-shaped, as normal variates or sums of dice are. ${STATE_IT}`;
  }
  if (fallsAway(fifths)) {
    return `The values are not uniform, but thin out upwards, as exponential variates or waiting times do. ${STATE_IT}`;
  }
  if (isSkewed(sorted)) {
    return `The values are not uniform, but skewed, as counts of rare events or sizes are. ${STATE_IT}`;
  }
  return undefined;
}

/** Says so if the values have been sorted. */
export function orderExplanation(values: Float64Array): string | undefined {
  const runs = (sign: number) =>
    values.every((value, i) => i === 0 || sign * (value - values[i - 1]) >= 0);
  if (values.length < 100 || runs(1) === runs(-1)) return undefined;
  return 'The values are sorted, so their order is not random by design. Give them in the order in which they were drawn.';
}
