import {
  type Description,
  OptionError,
  type RandomGenerator,
  type RandomSource,
  type Seed,
} from '@prng/core';
import type { RangeOptions, Values } from '@prng/tests';
import { type NamedGenerator, parseGenerator } from '../generators/parse.js';
import { START_OPTIONS, type StartOptions } from '../generators/start.js';
import type { Batch, Input } from '../input/batches.js';
import { batchesOfArray, batchesOfDraws, batchesOfItems, drawsOfGenerator } from './batches.js';
import { type Draws, isDrawable, isFactory, isGenerator, startSource } from './functions.js';

/** What can be drawn from without a seed. */
type Drawable = RandomSource | (() => number | bigint) | { next(): unknown };

/**
 * What can be judged: a name or a description; a generator; a function that gives numbers, or a
 * function of a seed that returns one; an array; values or chunks of them as they arrive; or a file
 * from `readNumbers` in `@prng/report/input`.
 */
export type Source =
  | string
  | Drawable
  | ((seed: never) => Drawable)
  | Values
  | Iterable<Values | number | bigint>
  | AsyncIterable<Values | number | bigint>
  | Input;

/** How to take a source. `range` and `bits` are for all but our own generators, which know theirs. */
export interface SourceOptions extends StartOptions, RangeOptions {
  /** What to call it. */
  name?: string;
}

interface Common {
  name: string;
  /** How it was taken, and how it was started. */
  notes: string[];
  startNotes: string[];
  /** For a source that takes a seed: starts it afresh. */
  reseed?(seed: number): RandomGenerator | Draws;
}

/** A generator whose recurrence is known, so that any stretch of its stream can be had at any time. */
export interface KnownSubject extends Common {
  kind: 'known';
  /** At its start, where it stays. */
  rng: RandomGenerator;
  description: Description;
  /** For one that was named or described, and can so be rebuilt anywhere. */
  recipe?: { spec: string; start: StartOptions };
}

/** Numbers that can be read only once, from the first on. */
export interface StreamSubject extends Common {
  kind: 'generator' | 'input';
  /** What is known of the values. */
  range: RangeOptions;
  /** For a source without an end: about how many times as long a value takes as on SIMD. */
  cost?: number;
  /** How many values there are, where that is known. */
  length?: number;
  file?: Input;
  batches(limit: number): Iterable<Batch> | AsyncIterable<Batch>;
}

export type Subject = KnownSubject | StreamSubject;

/** Verdicts should repeat from run to run, so what judges a generator has a fixed default seed. */
export const JUDGING_SEED = 1n;

/** Someone's function takes some nanoseconds a call, and checking its result as long again. */
const FUNCTION_COST = 8;

function startNotes(seed: Seed | undefined, { seeding, state, words }: StartOptions): string[] {
  if (state !== undefined) return ['The generator starts from a saved state.'];
  if (words !== undefined) return ['The generator starts from the given words.'];
  if (seed === undefined) return [];
  const shown = typeof seed === 'string' ? `"${seed}"` : seed;
  return [`The seed is ${shown}${seeding ? `, with the ${seeding} seeding` : ''}.`];
}

function refuseAny<Options>(
  options: Options,
  keys: readonly (keyof Options & string)[],
  because: string,
): void {
  const stray = keys.find((key) => options[key] !== undefined);
  if (stray) throw new OptionError((spell) => `${spell(stray)} ${because}`);
}

function generatorSubject(source: unknown, options: SourceOptions): Subject {
  const { spec, notes: specNotes = [] } = source as Partial<NamedGenerator>;
  const given = options.name ?? spec;
  const label =
    given ??
    (source === Math.random
      ? 'Math.random'
      : typeof source === 'function'
        ? 'your function'
        : 'your generator');
  const { drawer, taken, seed, reseed } = startSource(source, label, options, JUDGING_SEED);
  const isOurs = isGenerator(source) || isFactory(source);
  const common = {
    notes: isOurs ? [...specNotes] : [`It is taken as ${taken}.`],
    startNotes: startNotes(seed, options),
    reseed,
  };
  if (!isGenerator(drawer)) {
    const declared = options.range !== undefined || options.bits !== undefined;
    const range = declared ? { range: options.range, bits: options.bits } : { bits: drawer.bits };
    const batches = (limit: number) => batchesOfDraws(drawer, limit);
    return { kind: 'generator', name: label, ...common, range, cost: FUNCTION_COST, batches };
  }

  const description = drawer.describe();
  const name = given ?? description.name ?? label;
  refuseAny(
    options,
    ['range', 'bits'],
    `applies to data and to functions, and ${name} knows its own range`,
  );
  if (description.transition.kind === 'opaque') {
    const batches = (limit: number) => batchesOfDraws(drawsOfGenerator(drawer), limit);
    return {
      kind: 'generator',
      name,
      ...common,
      range: { range: drawer.range },
      cost: description.cost,
      batches,
    };
  }
  const start = {
    seed: options.seed,
    seeding: options.seeding,
    state: options.state,
    words: options.words,
  };
  const recipe = spec === undefined ? undefined : { spec, start };
  return { kind: 'known', name, ...common, rng: drawer.clone(), description, recipe };
}

function dataSubject(source: object, options: SourceOptions): StreamSubject {
  refuseAny(options, START_OPTIONS, 'applies to a generator, not to data');
  const { name, range, bits } = options;
  const common = {
    kind: 'input' as const,
    name: name ?? 'the data',
    notes: [],
    startNotes: [],
    range: { range, bits },
  };
  if ('batches' in source) {
    const file = source as Input;
    const known = range === undefined && bits === undefined ? { range: file.range } : common.range;
    return { ...common, name: name ?? file.name, range: known, file, batches: () => file.batches };
  }
  const values = source as Values;
  if (typeof values.length === 'number' && typeof values[0] !== 'object') {
    return { ...common, length: values.length, batches: () => batchesOfArray(values) };
  }
  if (Symbol.iterator in source || Symbol.asyncIterator in source) {
    return { ...common, batches: () => batchesOfItems(source as Iterable<unknown>) };
  }
  throw new TypeError('a source is a name, a generator, a function, an array or an iterable');
}

/** Works out what the source is, and starts it. Throws if the options do not fit it. */
export function subjectOf(source: Source, options: SourceOptions): Subject {
  if (typeof source === 'string') return generatorSubject(parseGenerator(source), options);
  const object = Object(source);
  const isIterable = Symbol.iterator in object || Symbol.asyncIterator in object;
  const draws = isDrawable(source) || ('next' in object && !isIterable);
  return draws ? generatorSubject(source, options) : dataSubject(object, options);
}
