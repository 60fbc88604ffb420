// A hardware shift register, from a log of its contents. Its seed is the contents before the first.
import { fitRegister } from '@prng/analysis/internal';
import { lfsr } from '@prng/gfsr';
import { registerIdentity } from '../recovery/well-known.js';
import { type Attempt, joined, LOG_MOST_CHANCE_OF_GUESS } from './candidate.js';
import { type Log, narrowed } from './log.js';

/** The choice of the form and the width. */
const BITS_OF_CHOICE = 7;

export function traceLfsr(log: Log): Attempt {
  const contents = log.printing ? [] : log.values.map(BigInt);
  const parameters = fitRegister(contents);
  if (!parameters) return joined([]);
  const create = lfsr(parameters);
  const { form, width, mask } = create.parameters;
  // A window on noise has the shape of a register too, so a step counts as one bit, and the feedback as `width`.
  const logExpected = (width + BITS_OF_CHOICE - (new Set(contents).size - 1)) * Math.log10(2);
  if (logExpected > LOG_MOST_CHANCE_OF_GUESS) return joined([]);

  const [first] = contents;
  const top = 1n << BigInt(width - 1);
  const shifted = form === 'galois' ? (first & top ? first ^ mask : first) << 1n : first >> 1n;
  const seed = [shifted, shifted | (form === 'galois' ? 1n : top)].find(
    (before) => before > 0n && create(before).nextNative() === first,
  ) as bigint;
  const { knownAs, description } = registerIdentity(create.parameters);
  const replay = () => {
    const rng = create(seed);
    return () => narrowed(rng.nextNative());
  };
  const candidate = {
    generator: description,
    knownAs,
    seed,
    call: 'rng.nextNative()',
    levels: 2,
    logExpected,
    start: () => create(seed),
    replay,
    program: (count: number) => `prng generate ${description} --seed ${seed} -n ${count}`,
  };
  return { candidates: [candidate], tried: [logExpected] };
}
