// Tries our generators that are linear over GF(2), on a log that has their whole outputs.
import type { GeneratorFactory, RandomGenerator } from '@prng/core';
import { bitLength } from '@prng/core/integers';
import { PLATFORMS, unwindStandardSeeding } from '@prng/platforms/internal';
import { listGenerators } from '../generators/families.js';
import { parseGenerator } from '../generators/parse.js';
import { callsOf, callsThatFit, candidateOfSeed } from './calls.js';
import { type Attempt, type Candidate, joined, LOG_MOST_CHANCE_OF_GUESS } from './candidate.js';
import {
  earlierOutputs,
  type Layout,
  layoutOf,
  OUTPUTS_PER_HIDDEN_WORD,
  outputsOf,
  wordsOf,
} from './linear-state.js';
import { type Log, narrowed, type Value } from './log.js';

/** The shifts that Marsaglia gave as his examples. */
const XORSHIFTS = [
  { name: 'xorshift:w=32,a=13,b=17,c=5', bits: 32 },
  { name: 'xorshift:w=64,a=13,b=7,c=17', bits: 64 },
];

/** The file that the command of an origin without a seed reads. */
export const STATE_FILE = 'start.json';

/** How outputs of some width stand in a log. */
interface Form {
  call: string;
  /** The flags with which `prng generate` prints them so, if it can. */
  flags?: string;
  outputOf(value: Value): bigint;
  logged(output: bigint): Value;
}

/** The log's values must be able to be whole outputs, and must not be far too small for such. */
function formOf({ least, greatest, printing }: Log, bits: number): Form | undefined {
  if (printing) {
    const isFine = printing.widthOf(Number(greatest)) <= 2 ** -bits;
    if (!isFine || greatest >= 1) return undefined;
    return {
      call: `Number(rng.nextNative()) / 2 ** ${bits}`,
      flags: ' --format fraction',
      outputOf: (value) => BigInt(Math.round(Number(value) * 2 ** bits)) % (1n << BigInt(bits)),
      logged: (output) => Number(output) / 2 ** bits,
    };
  }
  const width = bitLength(BigInt(greatest) - (least < 0 ? BigInt(least) : 0n));
  if (width > bits || width < bits - 8) return undefined;
  const outputOf = (value: Value) => BigInt.asUintN(bits, BigInt(value));
  if (least >= 0) return { call: 'rng.nextNative()', flags: '', outputOf, logged: narrowed };
  const signed = (output: bigint) => narrowed(BigInt.asIntN(bits, output));
  return { call: `BigInt.asIntN(${bits}, rng.nextNative())`, outputOf, logged: signed };
}

/** Words may be dead, and then are no origin. */
function unlessDead<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

const beginsWith = (rng: RandomGenerator | undefined, outputs: bigint[]) =>
  rng !== undefined && outputs.every((output) => output === rng.nextNative());

/** Words for `fromWords`, and how many outputs from there come before the log's first. */
interface Start {
  words: bigint[];
  skipped: number;
}

/**
 * Some generators begin with the words that they are given. Others begin with the next, and so are
 * started from the outputs before these. Where a step makes several, the log may begin within one.
 */
function startOf(create: GeneratorFactory, layout: Layout, outputs: bigint[]): Start | undefined {
  const { shown, outputsPerStep } = layout;
  for (let late = 0; late < outputsPerStep; late++) {
    const words = wordsOf(create, layout, outputs.slice(late));
    if (!words) continue;
    const started = () => create.fromWords(words);
    if (beginsWith(started(), outputs)) return { words, skipped: 0 };
    if (!beginsWith(started(), outputs.slice(late + shown))) continue;
    const skipped = (outputsPerStep - late) % outputsPerStep;
    const earlier = wordsOf(create, layout, earlierOutputs(started(), 2 * shown + late + skipped));
    return earlier && { words: earlier, skipped };
  }
  return undefined;
}

/** An integer seed is a generator's first word, or leads to its second by the standard seeding. */
function ownSeedOf(
  create: GeneratorFactory,
  words: bigint[],
  outputs: bigint[],
): bigint | undefined {
  const seeds = [
    words[0],
    BigInt.asUintN(32, words[0]),
    ...(words.length > 1
      ? ([32, 64] as const).map((bits) => unwindStandardSeeding(words[1], bits))
      : []),
  ];
  return seeds.find((seed) =>
    beginsWith(
      unlessDead(() => create(seed)),
      outputs,
    ),
  );
}

/** The candidates of those platforms whose seeding leads to these words, and whose calls give the log. */
function ofPlatforms(name: string, words: bigint[], log: Log, logExpected: number): Candidate[] {
  return PLATFORMS.filter(({ seeding }) => seeding.generator === name).flatMap((platform) =>
    (platform.seeding.seedsOf?.(words) ?? [])
      .filter(Number.isSafeInteger)
      .flatMap((seed) =>
        callsThatFit(callsOf([platform], log), log, seed).map((call) =>
          candidateOfSeed(call, seed, logExpected),
        ),
      ),
  );
}

const layouts = new Map<string, Layout>();

function layoutOfName(name: string): Layout {
  if (!layouts.has(name)) layouts.set(name, layoutOf(parseGenerator(name)(1)));
  return layouts.get(name) as Layout;
}

/** So many outputs after the state's refute a generator before the rest of the log is looked at. */
const CONFIRMING_OUTPUTS = 8;

function attemptOn({ name, bits }: { name: string; bits: number }, log: Log): Attempt {
  const form = formOf(log, bits);
  if (!form) return joined([]);
  const layout = layoutOfName(name);
  const { shown, hidden } = layout;
  const needed = shown + OUTPUTS_PER_HIDDEN_WORD * hidden + layout.outputsPerStep - 1;
  const logStates = (shown * bits + 64 * hidden) * Math.log10(2);
  const logExpected = logStates + log.logProbabilityOfDistinct(2 ** bits);
  if (log.values.length < needed || logExpected > LOG_MOST_CHANCE_OF_GUESS) return joined([]);

  const create = parseGenerator(name) as GeneratorFactory;
  const outputs = log.values.slice(0, needed + CONFIRMING_OUTPUTS).map(form.outputOf);
  const found = unlessDead(() => startOf(create, layout, outputs));
  if (!found) return { candidates: [], tried: [logExpected] };
  const { words, skipped } = found;
  const start = () => create.fromWords(words).jump(skipped);
  const replay = () => {
    const rng = start();
    return () => form.logged(rng.nextNative());
  };
  if (log.fit(replay(), undefined) === 0) return { candidates: [], tried: [logExpected] };

  const seed = ownSeedOf(create, words, outputsOf(start(), needed));
  const program = (count: number) => {
    const flag = seed === undefined ? `--state ${STATE_FILE}` : `--seed ${seed}`;
    const command = `prng generate ${name} ${flag} -n ${count}`;
    return form.flags === undefined
      ? `${command} # prints them without their signs`
      : command + form.flags;
  };
  const own = {
    generator: name,
    seed,
    call: form.call,
    levels: 2 ** bits,
    logExpected,
    start,
    replay,
    program,
  };
  const others = seed === undefined ? ofPlatforms(name, words, log, logExpected) : [];
  return { candidates: [others[0] ?? own], tried: [logExpected] };
}

/** The named generators of these families are all linear. */
const LINEAR_FAMILIES = ['tgfsr', 'gfsr'];

export function traceRegisters(log: Log): Attempt {
  const named = listGenerators().filter(({ family }) => LINEAR_FAMILIES.includes(family));
  return joined([...named, ...XORSHIFTS].map((listing) => attemptOn(listing, log)));
}
