// The state of an LCG whose parameters are known, from its whole states or their top bits.
import { statesWithin } from '@prng/analysis';
import { bitLength, gcd, mod, modInverse } from '@prng/core/integers';
import { drand48, java, lcg as lcgOf } from '@prng/lcg';
import { PLATFORMS, type Platform } from '@prng/platforms/internal';
import { CONGRUENCES } from '../recovery/well-known.js';
import { type Attempt, type Candidate, joined, LOG_MOST_CHANCE_OF_GUESS } from './candidate.js';
import { isRand48, type Lcg, type View, viewsOf } from './lcg-views.js';
import type { Log } from './log.js';

/** The lattice takes the values that show the state's bits and so many more. */
const SPARE_BITS = 16;

/** Every report on data reduces these lattices, and beyond this they would slow it. */
const MOST_DIMENSIONS = 12;

const JAVA = PLATFORMS.find(({ name }) => name === 'java') as Platform;

/** `srand48` puts these below its seed. */
const DRAND48_LOW_BITS = 0x330en;

type Named = Lcg & { description?: string; knownAs?: string };

/** All that follows from the state before the first value. */
function namesOf(
  lcg: Named,
  view: View,
  before: bigint,
): Omit<Candidate, 'levels' | 'logExpected' | 'replay'> {
  const { a, c, m } = lcg;
  if (isRand48(lcg) && view.c && (!view.java || (before & 0xffffn) === DRAND48_LOW_BITS)) {
    const isSeeded = (before & 0xffffn) === DRAND48_LOW_BITS;
    const shorts = [0n, 16n, 32n].map((shift) => (before >> shift) & 0xffffn).join(', ');
    const start = isSeeded ? `srand48(${before >> 16n})` : `seed48((unsigned short[]){${shorts}})`;
    return {
      generator: 'drand48',
      platform: { name: 'posix', title: 'C' },
      seed: isSeeded ? before >> 16n : undefined,
      call: view.c,
      start: () => drand48.fromWords([before]),
      program: (count) =>
        `${start}; for (int i = 0; i < ${count}; i++) printf("%.17g\\n", (double) ${view.c});`,
    };
  }
  if (isRand48(lcg) && view.java) {
    const [seed, call] = [before ^ a, view.java];
    const program = (count: number) => JAVA.program(Number(seed), call, count);
    return { generator: 'java', platform: JAVA, seed, call, start: () => java(seed), program };
  }
  const generator = (!isRand48(lcg) && lcg.description) || `lcg:a=${a},c=${c},m=${m}`;
  const next = `let x = ${before}n; const next = () => (x = (${a}n * x + ${c}n) % ${m}n);`;
  return {
    generator,
    knownAs: lcg.description ? undefined : lcg.knownAs,
    seed: before,
    call: view.code,
    start: () => lcgOf({ a, c, m }).fromWords([before]),
    program: (count) =>
      view.code === 'next()'
        ? `prng generate ${generator} --seed ${before} -n ${count}`
        : `${next} for (let i = 0; i < ${count}; i++) console.log(String(${view.code}));`,
  };
}

/** A state whose successor is x, if there is one. */
function predecessorOf({ a, c, m }: Lcg, x: bigint): bigint | undefined {
  const common = gcd(a, m);
  if (mod(x - c, common) !== 0n) return undefined;
  return mod((mod(x - c, m) / common) * modInverse(a / common, m / common), m / common);
}

/** `logChoices` is the logarithm of the number of generators and states that could have been found. */
function attemptOn(lcg: Named, view: View, log: Log, logChoices: number): Attempt {
  const { a, c, m } = lcg;
  const logExpected = logChoices + log.logProbabilityOfDistinct(view.levels);
  if (logExpected > LOG_MOST_CHANCE_OF_GUESS) return joined([]);
  const bounds = log.values.slice(0, MOST_DIMENSIONS).map(view.boundsOf);
  let wanted = bitLength(m) + SPARE_BITS;
  const used = bounds.filter(([least, greatest], i) => {
    const isWanted = wanted > 0 || i < 2;
    wanted -= bitLength(m) - bitLength(greatest - least);
    return isWanted;
  });
  // No value may be too coarse for so few of them to show the state.
  if (wanted > SPARE_BITS) return joined([]);
  const strided = view.stride === 1 ? lcg : { a: (a * a) % m, c: (a * c + c) % m, m };

  const candidates = (statesWithin(strided, used) ?? []).flatMap((first): Candidate[] => {
    const before = predecessorOf(lcg, first);
    if (before === undefined) return [];
    const replay = () => {
      let x = before;
      const next = () => {
        x = (a * x + c) % m;
        return x;
      };
      return () => view.draw(next);
    };
    const fits = log.fit(replay(), undefined) !== 0;
    return fits
      ? [{ ...namesOf(lcg, view, before), levels: view.levels, logExpected, replay }]
      : [];
  });
  return { candidates, tried: [logExpected] };
}

/** Tries the LCGs that people will know by name, and one that was recovered from the log. */
export function traceLcgs(log: Log, recovered?: Lcg): Attempt {
  const logOf = ({ m }: Lcg) => Math.log10(Number(m));
  const attempts = CONGRUENCES.flatMap((lcg) =>
    viewsOf(lcg, log).map((view) => attemptOn(lcg, view, log, logOf(lcg))),
  );
  // A counter would fit any modulus. Otherwise the log has chosen a, c, m and the state.
  if (recovered && recovered.a > 1n) {
    const views = viewsOf(recovered, log);
    attempts.push(...views.map((view) => attemptOn(recovered, view, log, 4 * logOf(recovered))));
  }
  return joined(attempts);
}
