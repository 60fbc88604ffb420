// What each failed test means for someone's work, in plain words.

const UNEVEN = 'Counts, averages and chances that rest on the numbers come out wrong.';
const IN_SPACE = 'Points, moves or events that are made of several numbers each form patterns.';
const IN_ORDER = 'Streaks and waiting times, as in queues and games of chance, come out wrong.';
const IN_SUMS = 'Random walks and other sums of many draws drift from their true law.';
const IN_LOW_BITS =
  'Anything that takes a remainder or masks low bits, such as x % 6 or x & 1, is affected.';
const REPEATING = 'Long runs only see the same numbers again, and identifiers collide.';

/** For each test: what its failure shows, and what that harms. */
const FAULTS: Record<string, [shows: string, harm: string] | undefined> = {
  frequency: ['some values come up too often, or all too equally often', UNEVEN],
  'draw-counts': ['some values are drawn too often, or all too equally often', UNEVEN],
  'kolmogorov-smirnov': ['the values are not spread as uniform ones are', UNEVEN],
  'bit-bias': ['some bits are not 1 half of the time', UNEVEN],
  'max-of-t': ['the largest of several values has the wrong law', UNEVEN],
  pairs: ['successive pairs do not fill the square as chance would', IN_SPACE],
  triples: ['successive triples do not fill the cube as chance would', IN_SPACE],
  collision: ['pairs fall on the same spot too often or too seldom', IN_SPACE],
  spacings: ['points made of a few values lie on a regular grid', IN_SPACE],
  'birthday-spacings': ['pairs of values lie on a regular grid', IN_SPACE],
  'bit-dependence': ['some bits can be told from others', IN_SPACE],
  'runs-about-mean': ['stretches above and below the middle have the wrong lengths', IN_ORDER],
  recurrence: ['values return to a region too soon or too late', IN_ORDER],
  runs: ['rising and falling stretches have the wrong lengths', IN_ORDER],
  gap: ['rare events come back too soon or too late', IN_ORDER],
  'value-gaps': ['values come back too soon or too late', IN_ORDER],
  coincidences: ['values echo those a fixed distance before them', IN_ORDER],
  weight: ['the count of large values in a block is skewed', IN_SUMS],
  'random-walk': ['walks that are steered by the bits stray from their law', IN_SUMS],
  'weight-dependence': ['the number of ones in a word depends on earlier words', IN_SUMS],
  'hamming-independence': ['the number of ones in a block depends on the block before', IN_SUMS],
  'low-frequency': [
    'the low bits take some patterns too often, or all too equally often',
    IN_LOW_BITS,
  ],
  'low-weight': ['the count of ones among the low bits of a block is skewed', IN_LOW_BITS],
  'weight-distribution': ['the count of rare low-bit patterns in a block is skewed', IN_LOW_BITS],
  poker: ['hands dealt from the low bits have too many or too few different cards', IN_LOW_BITS],
  'coupon-collector': [
    'the low bits go through all their values too soon or too late',
    IN_LOW_BITS,
  ],
  residues: ['some remainders come up too often', IN_LOW_BITS],
  'bit-cycles': ['a bit runs in a short cycle', IN_LOW_BITS],
  'bit-recurrence': ['a bit follows from at most 32 before it', IN_LOW_BITS],
  duplicates: [
    'values come again too often or too seldom',
    'Large samples, and identifiers drawn from them, collide at the wrong rate.',
  ],
  'repeated-stretch': ['a whole stretch of values occurs twice', REPEATING],
  ...Object.fromEntries(
    ['matrix-rank', 'binary-rank', 'linear-complexity'].map((test) => [
      test,
      [
        'some bits are the xor of others',
        'Random binary matrices, codes and xor hashes are degenerate.',
      ],
    ]),
  ),
};

export const whatFailureShows = (test: string): string | undefined => FAULTS[test]?.[0];

export const whatFailureHarms = (test: string): string | undefined => FAULTS[test]?.[1];

export const FIRST_CHOICE = 'xoshiro256pp from @prng/xorshift';
