import type { RandomGenerator, Seed } from '@prng/core';
import {
  appendixSeeds,
  batchesOfCalls,
  END_OF_CALLS,
  generatorStream,
  type RunOptions,
  type Stream,
} from '@prng/tests';
import type { Draws } from '../code/draws.js';
import { isFactory, isGenerator } from '../code/reading.js';
import { type Started, startSource } from '../code/start.js';
import { familyOf } from '../generators/families.js';
import type { NamedGenerator } from '../generators/parse.js';
import { START_OPTIONS, type StartOptions } from '../generators/start.js';
import { openResults } from './results.js';
import type { Guard, OpenOptions, Subject } from './source.js';
import {
  drawersOfStreams,
  drawsInTurn,
  inTurn,
  sharedStateRefusal,
  sharesState,
} from './streams.js';

/** A named or described generator, as plain data from which any thread can open it. */
export interface Recipe {
  spec: string;
  start: StartOptions;
  /** Whether each repetition starts from the seeds of the papers' Appendix B.1. */
  paperSeeds: boolean;
}

/** Verdicts should repeat from run to run, so what judges a generator has a fixed default seed. */
export const JUDGING_SEED = 1n;

/** Someone's function takes some nanoseconds a call, and checking its result as long again. */
const FUNCTION_COST = 8;

const PAPER_SEEDS_NOTE = 'Each repetition starts from the seeds of Appendix B.1 of the 1992 paper.';

function startNotes(
  seed: Seed | undefined,
  { seeding, state, words, streams = 1 }: StartOptions,
): string[] {
  if (state !== undefined) return ['The generator starts from a saved state.'];
  if (words !== undefined) return ['The generator starts from the given words.'];
  if (seed === undefined) return [];
  const way = seeding ? `, with the ${seeding} seeding` : '';
  if (typeof seed === 'string') return [`The seed is "${seed}"${way}.`];
  if (streams === 1) return [`The seed is ${seed}${way}.`];
  const last = BigInt(seed) + BigInt(streams - 1);
  return [`The streams of the seeds ${seed} to ${last} are interleaved${way}.`];
}

/** The generator for each repetition, as the papers seed it. */
export function paperSeeding(create: NamedGenerator): (repetition: number) => RandomGenerator {
  return (repetition) => {
    const seeds = (count: number, bits: number) => appendixSeeds(repetition, count, bits);
    return familyOf(create)?.fromPaperSeeds(create, seeds) ?? create(repetition);
  };
}

function recipeOf(spec: string, options: StartOptions & RunOptions): Recipe {
  const { seed, seeding, state, words, streams, battery } = options;
  const isUnseeded = START_OPTIONS.every((option) => options[option] === undefined);
  const paperSeeds = battery === 'matsumoto-kurita' && isUnseeded;
  return { spec, start: { seed, seeding, state, words, streams }, paperSeeds };
}

function streamOfDraws(draws: Draws, { range, bits, limit, expect }: OpenOptions): Stream {
  return {
    batches: batchesOfCalls(() => draws.next() ?? END_OF_CALLS, limit),
    range,
    bits: bits ?? (range || expect ? undefined : draws.bits),
    cost: FUNCTION_COST,
  };
}

/** A step that theory cannot follow jumps only by walking, and so is read once, like a function. */
function streamOfSteps(generators: RandomGenerator[], limit?: number): Stream {
  const [{ range }] = generators;
  const isWords = range.min === 0n && range.max === 0xffffffffn;
  const nexts = generators.map((original): (() => number | bigint) => {
    const rng = original.clone();
    const narrow = isWords ? () => rng.nextUint32() : () => Number(rng.nextNative());
    return range.max < 2n ** 53n ? narrow : () => rng.nextNative();
  });
  const { cost } = generators[0].describe();
  return { batches: batchesOfCalls(inTurn(nexts), limit), range, cost };
}

function* guarded<Item>(items: Iterable<Item>, guard: Guard) {
  const iterator = items[Symbol.iterator]();
  const next = () => guard(() => iterator.next());
  for (let item = next(); !item.done; item = next()) yield item.value;
}

/** The guard for the draws that are tested, whose call is known. */
function guardOfDraws({ guard = (calls) => calls(), onCall }: OpenOptions, call: string): Guard {
  return (calls) => {
    onCall?.(call);
    return guard(calls);
  };
}

function labelOf(source: unknown): string {
  if (source === Math.random) return 'Math.random';
  return typeof source === 'function' ? 'your function' : 'your generator';
}

function labelled(source: unknown, { name }: OpenOptions): string {
  return name ?? (source as Partial<NamedGenerator>).spec ?? labelOf(source);
}

function started(source: unknown, options: OpenOptions): Started {
  const { guard = (calls) => calls() } = options;
  return guard(() => startSource(source, labelled(source, options), options, JUDGING_SEED, true));
}

/** Opens someone's code, whatever it gives. */
export async function openCode(source: unknown, options: OpenOptions): Promise<Subject> {
  const { guard = (calls) => calls() } = options;
  const start = started(source, options);
  const isInterleaved = (options.streams ?? 1) > 1;
  const isShared = (isInterleaved || start.gives) && (await sharesState(start, guard));
  if (isShared && isInterleaved) throw sharedStateRefusal(labelled(source, options));
  const subject = openGenerator(source, options, start);
  if (!start.gives) return subject;
  const { name, call = name } = subject;
  const draws = drawsInTurn(drawersOfStreams(start, name, options.streams, guard) as Draws[]);
  const code = { name, call, draws, isAwaited: start.gives === 'promises' };
  const { stream, annotate } = await openResults(code, {
    ...options,
    guard: guardOfDraws(options, call),
  });
  return {
    ...subject,
    call: code.isAwaited ? `await ${call}` : call,
    stream,
    // Its first results have been drawn by now, and another start must not disturb the rest.
    restart: isShared ? undefined : subject.restart,
    async streamOfResults(results) {
      const left = results.values();
      const replay = { next: () => left.next().value } as Draws;
      return (await openResults({ ...code, draws: replay }, options)).stream;
    },
    annotate: (trial) => subject.annotate({ ...trial, result: annotate(trial) }),
  };
}

/** Opens one of our generators, or someone's code that gives numbers. */
export function openGenerator(
  source: unknown,
  options: OpenOptions,
  start = started(source, options),
): Subject {
  const { drawer, taken, call, seed, reseed, restart, shuffles, items } = start;
  const { range, bits, streams, guard = (calls) => calls() } = options;
  const { spec, notes = [] } = source as Partial<NamedGenerator>;
  const label = labelled(source, options);
  const recipe = spec === undefined ? undefined : recipeOf(spec, options);
  const ofStart = recipe?.paperSeeds ? [PAPER_SEEDS_NOTE] : startNotes(seed, options);
  const subject = (stream: Stream, more?: Partial<Subject>): Subject => ({
    name: label,
    kind: 'generator',
    call,
    stream: {
      ...stream,
      batches: guarded(stream.batches as Iterable<never>, guardOfDraws(options, call ?? label)),
    },
    notes: isGenerator(source) || isFactory(source) ? [...notes] : [`It is taken as ${taken}.`],
    reseed,
    restart,
    streams,
    givesWords: isGenerator(drawer),
    annotate: ({ result }) => ({ ...result, notes: [...ofStart, ...result.notes] }),
    ...more,
  });
  const drawers = drawersOfStreams(start, label, streams, guard);
  if (!isGenerator(drawer)) {
    const expect = shuffles ? { shuffle: items ?? (true as const) } : undefined;
    const stream = { ...streamOfDraws(drawsInTurn(drawers as Draws[]), options), expect };
    return subject(stream, { streamOfResults: (results) => ({ ...stream, batches: [results] }) });
  }

  const description = drawer.describe();
  const name = options.name ?? spec ?? description.name ?? label;
  const seeding = recipe?.paperSeeds ? paperSeeding(source as NamedGenerator) : undefined;
  const { cost, transition } = description;
  const [first, ...others] = drawers as RandomGenerator[];
  const stream = generatorStream(first, { range, bits, cost, recipe, reseed: seeding, others });
  const streamOfResults = (words: unknown[]) => ({ batches: [words], bits: 32 });
  if (transition.kind === 'opaque') {
    return subject(streamOfSteps([first, ...others], options.limit), { name, streamOfResults });
  }
  const known = { rng: drawer.clone(), description };
  // The short check of streams is for a seeding that someone has written.
  const isWritten = call !== undefined || (transition.kind === 'linear' && transition.declared);
  return subject(stream, {
    name,
    known,
    streamOfResults,
    restart: isWritten ? restart : undefined,
  });
}
