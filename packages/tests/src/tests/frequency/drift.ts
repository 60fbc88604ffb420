// Whether the values change along the stream, as when a die wears or a source warms up. Earlier parts
// are compared with later ones, given the totals, so a bias that is the same throughout does not count.
import { countText, timesText } from '../../evidence.js';
import { bonferroni, cautiousChiSquare, type Measurement, normal } from '../../measurement.js';
import { hypergeometricTail } from '../../special/hypergeometric.js';
import { allValues, blockTest, type StatisticalTest, type Supply } from '../../test.js';
import { nameAt } from '../../values/naming.js';

/** The length is not known beforehand, so neighbouring blocks are joined whenever there are this many. */
const MOST_BLOCKS = 128;

/** More values than this are sorted into ranges by their top bits. */
const MOST_KINDS = 64;
const RANGE_BITS = 4;

/** Of a long block of those, only the start is counted. */
const MOST_COUNTED = 2 ** 14;

/** A row of counts for each part of the stream, with a column for each kind of value. */
type Table = Float64Array[];

const sumOf = (counts: ArrayLike<number>) =>
  Array.from(counts).reduce((sum, count) => sum + count, 0);

/** The blocks as so many parts of nearly equal length. */
function partsOf(blocks: Table, count: number): Table {
  const parts = Array.from({ length: count }, () => new Float64Array(blocks[0].length));
  for (const [i, block] of blocks.entries()) {
    const part = parts[Math.floor(((i + 0.5) * count) / blocks.length)];
    for (const [kind, hits] of block.entries()) part[kind] += hits;
  }
  return parts;
}

/** The correlation of a value's rank with its place. Under shuffling its variance is 1 / (n - 1). */
function trend(blocks: Table): Measurement {
  const [totals] = partsOf(blocks, 1);
  const total = sumOf(totals);
  const standardised = (counts: number[]) => {
    const mean = sumOf(counts.map((count, i) => count * i)) / total;
    const deviation = Math.sqrt(sumOf(counts.map((count, i) => count * (i - mean) ** 2)) / total);
    return counts.map((_, i) => (deviation > 0 ? (i - mean) / deviation : 0));
  };
  const [places, ranks] = [standardised(blocks.map(sumOf)), standardised([...totals])];
  const sum = sumOf(
    blocks.map((block, i) => places[i] * sumOf(block.map((hits, kind) => hits * ranks[kind]))),
  );
  return normal('trend', sum / total, 0, 1 / Math.sqrt(total - 1));
}

const LEAST_EXPECTED = 5;

/** The worst of the tables of parts and kinds, at each scale that has the counts for one. */
function unevenParts(blocks: Table): Measurement[] {
  const [totals] = partsOf(blocks, 1);
  const total = sumOf(totals);
  const fits = [2, 4, 8, 16, 32].flatMap((count) => {
    const kinds = [...totals.keys()].filter((kind) => totals[kind] >= LEAST_EXPECTED * count);
    const parts = partsOf(blocks, count).map((part) => kinds.map((kind) => part[kind]));
    const sizes = parts.map(sumOf);
    const kept = sumOf(sizes);
    if (kinds.length < 2 || kept < total / 2 || sizes.includes(0)) return [];
    const expectedAt = (cell: number) =>
      (sizes[Math.floor(cell / kinds.length)] * totals[kinds[cell % kinds.length]]) / kept;
    const fit = cautiousChiSquare(
      'parts',
      parts.flat(),
      expectedAt,
      (count - 1) * (kinds.length - 1),
    );
    return [{ ...fit, where: `${count} parts` }];
  });
  if (fits.length === 0) return [];
  const { value, right, where } = fits.reduce((a, b) => (b.right < a.right ? b : a));
  return [{ ...bonferroni('parts', value, right, fits.length), where }];
}

/** The intervals that are set against the rest, in eighths. The halves come first, and count as much as all others. */
const INTERVALS = [
  [0, 4],
  [0, 1],
  [0, 2],
  [0, 3],
  [0, 5],
  [0, 6],
  [0, 7],
  [2, 4],
  [3, 5],
  [4, 6],
  [2, 6],
];

function intervalText([from, to]: number[]): string {
  if (from > 0) return `from ${from}/8 to ${to}/8 of the way`;
  return to === 4 ? 'in the first half' : `in the first ${to}/8`;
}

/** The kind of value whose share differs most between some interval and the rest, by its exact p-value. */
function shiftedKind(blocks: Table, nameOf: (kind: number) => string): Measurement {
  const eighths = partsOf(blocks, 8);
  const [totals] = partsOf(blocks, 1);
  const total = sumOf(totals);
  // Of two kinds, each tells all about the other.
  const kinds = totals.length === 2 ? [1] : [...totals.keys()];
  const shifts = INTERVALS.flatMap((interval, i) => {
    const [within] = partsOf(eighths.slice(interval[0], interval[1]), 1);
    const size = sumOf(within);
    const looks = 4 * kinds.length * (i === 0 ? 1 : INTERVALS.length - 1);
    return kinds.map((kind) => ({
      interval,
      kind,
      size,
      hits: within[kind],
      pValue: looks * hypergeometricTail(total, totals[kind], size, within[kind]),
    }));
  });
  const { interval, kind, size, hits, pValue } = shifts.reduce((a, b) =>
    b.pValue < a.pValue ? b : a,
  );
  const evidence = `${nameOf(kind)} came ${timesText(hits)} in ${countText(size)} ${intervalText(interval)}, and ${timesText(totals[kind] - hits)} in ${countText(total - size)} in the rest`;
  return { ...bonferroni('one kind', hits / size, pValue, 1), evidence };
}

export function driftTest({ naming, exactLevels, values }: Supply): StatisticalTest {
  const named = exactLevels <= MOST_KINDS ? naming : undefined;
  const kinds = named ? exactLevels : 2 ** RANGE_BITS;
  const shift = named ? 0 : 32 - RANGE_BITS;
  const nameOf = (kind: number) =>
    named
      ? String(nameAt(named, kind))
      : `values in part ${kind + 1} of ${kinds} of the distribution`;
  const plan = { name: 'drift', statistics: ['one kind', 'trend'], ...allValues(values) };
  return blockTest({ ...plan, view: named && (({ low }) => low) }, () => {
    let blocks: Table = [];
    let blockLength = 1;
    let filled = 1;
    return {
      read(words, start, end) {
        for (let at = start; at < end; ) {
          if (filled === blockLength) {
            if (blocks.length === MOST_BLOCKS) {
              blocks = partsOf(blocks, MOST_BLOCKS / 2);
              blockLength *= 2;
            }
            blocks.push(new Float64Array(kinds));
            filled = 0;
          }
          const block = blocks[blocks.length - 1];
          const length = Math.min(end - at, blockLength - filled);
          const counted = named ? length : Math.min(length, MOST_COUNTED - filled);
          for (let i = at; i < at + counted; i++) block[words[i] >>> shift]++;
          at += length;
          filled += length;
        }
      },
      conclude() {
        const ofKind = shiftedKind(blocks, nameOf);
        return [ofKind, trend(blocks), ...unevenParts(blocks)].map((one) => ({
          ...one,
          evidence: ofKind.evidence,
        }));
      },
    };
  });
}
