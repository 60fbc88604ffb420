// Works out what someone's function or object is, by trying it.
import type { RandomGenerator, RandomSource, Seed } from '@prng/core';
import type { Factory } from '../generators/family.js';
import { refuseStart, type StartOptions, startGenerator } from '../generators/start.js';

/** Numbers that come one call at a time. */
export interface Draws {
  /** The next number; `undefined` once an iterator has ended. Throws if anything else comes. */
  next(): number | bigint | undefined;
  /** 32, if they are the words of a `RandomSource`. */
  bits?: number;
}

/** What draws numbers, and how it came about. */
interface Started {
  drawer: RandomGenerator | Draws;
  /** In words, for the user. */
  taken: string;
  /** The seed that it was given, if it takes one. */
  seed?: Seed;
  /** Starts it afresh, if it takes a seed. */
  reseed?(seed: number): RandomGenerator | Draws;
}

/** What can be drawn from without a seed. */
export type Drawable = RandomSource | (() => number | bigint) | { next(): unknown };

type Callable = (...args: unknown[]) => unknown;

const hasMethod = (value: unknown, name: PropertyKey) => typeof Object(value)[name] === 'function';
const isNumber = (value: unknown) => typeof value === 'number' || typeof value === 'bigint';

/** Not `instanceof`, since it may come from another copy of the core. */
export const isGenerator = (value: unknown): value is RandomGenerator =>
  hasMethod(value, 'fillScaled') && hasMethod(value, 'describe');

export const isFactory = (value: unknown): value is Factory =>
  typeof value === 'function' && ('parameters' in value || 'fromWords' in value);

/** Whether this is code to draw from: a function, or an object with `nextUint32` or `next`. */
export const isDrawable = (value: unknown): value is Drawable =>
  typeof value === 'function' || hasMethod(value, 'nextUint32') || hasMethod(value, 'next');

function shown(value: unknown): string {
  if (typeof value === 'string') return `the text ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  if (hasMethod(value, 'then')) return 'a promise';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

function threw(name: string, cause: unknown): RangeError {
  const what = cause instanceof Error ? `${cause.name}: ${cause.message}` : shown(cause);
  return new RangeError(`${name} threw ${what}`, { cause });
}

const END = Symbol('the end of an iterator');

/** Checks each result of `call`. The first is drawn at once, so that a broken source shows now. */
function drawsOf(name: string, call: () => unknown, bits?: number): Draws {
  let calls = 0;
  const checked = () => {
    let value: unknown;
    try {
      value = call();
    } catch (error) {
      throw threw(`call ${calls + 1} of ${name}`, error);
    }
    calls++;
    if (typeof value === 'bigint' || Number.isFinite(value)) return value as number | bigint;
    if (value === END && calls > 1) return undefined;
    const given = value === END ? 'nothing' : shown(value);
    throw new RangeError(`call ${calls} of ${name} gave ${given}, which is not a number`);
  };
  let first = checked();
  return {
    bits,
    next() {
      if (first === undefined) return checked();
      const value = first;
      first = undefined;
      return value;
    },
  };
}

/** The ways in which a value can be drawn from, and each in words. */
function drawerOf(value: unknown, name: string): Started | undefined {
  if (isGenerator(value)) return { drawer: value, taken: 'a generator' };
  if (hasMethod(value, 'nextUint32')) {
    const next = () => (value as RandomSource).nextUint32();
    return { drawer: drawsOf(name, next, 32), taken: 'a source of 32-bit words' };
  }
  if (typeof value === 'function') {
    return { drawer: drawsOf(name, value as Callable), taken: 'a function that gives numbers' };
  }
  if (!hasMethod(value, 'next')) return undefined;
  // An iterator wraps each number, and a home-made generator's `next` does not.
  const next = () => {
    const result = (value as Iterator<unknown>).next();
    if (typeof result !== 'object' || result === null || !('done' in result)) return result;
    return result.done ? END : result.value;
  };
  return { drawer: drawsOf(name, next), taken: 'an object whose next() gives numbers' };
}

function seededDrawer(create: Callable, name: string, seed: Seed): Started {
  const start = (argument: Seed) => {
    let made: unknown;
    try {
      made = create(argument);
    } catch (error) {
      throw threw(name, error);
    }
    const started = drawerOf(made, name);
    if (started) return started;
    throw new RangeError(
      `${name} gave ${shown(made)} for a seed: it must give a number on each call without one, or else a function or a generator`,
    );
  };
  if (typeof seed === 'string') return start(seed);
  if (seed > Number.MAX_SAFE_INTEGER) return start(BigInt(seed));
  try {
    return start(Number(seed));
  } catch (error) {
    // Code that works on 64-bit words wants a bigint, and JavaScript says so with a TypeError.
    if (!((error as Error).cause instanceof TypeError)) throw error;
    return start(BigInt(seed));
  }
}

/** What a call without arguments gives, as a function that gives that first and then goes on. */
function tryWithoutSeed(random: Callable, name: string): Callable | undefined {
  let first: unknown[];
  try {
    first = [random()];
  } catch (error) {
    if (random.length > 0) return undefined;
    throw threw(name, error);
  }
  const lacksSeed = random.length > 0 && (!isNumber(first[0]) || Number.isNaN(first[0]));
  if (isDrawable(first[0]) || lacksSeed) return undefined;
  return () => (first.length > 0 ? first.pop() : random());
}

/**
 * Starts a function that gives numbers, a function of a seed that returns one, a factory or a
 * generator. Without `defaultSeed`, one that needs a seed gets a random one. Throws if it is none
 * of these, if it throws, or if the options do not fit it. `name` is for the messages.
 */
export function startSource(
  source: unknown,
  name: string,
  options: StartOptions,
  defaultSeed?: Seed,
): Started {
  if (isFactory(source)) {
    const drawer = startGenerator(source, name, options, defaultSeed);
    return {
      drawer,
      taken: 'a function of a seed that returns a generator',
      // Another library's seeding may have turned the seed into a different one.
      seed: options.seed ?? drawer.seed,
      reseed: drawer.factory,
    };
  }
  const isPlainFunction = typeof source === 'function' && !hasMethod(source, 'nextUint32');
  const ready = isPlainFunction ? tryWithoutSeed(source as Callable, name) : source;
  if (isPlainFunction && !ready) {
    refuseStart(options, `does not apply: ${name} takes only a seed`, [
      'seeding',
      'state',
      'words',
    ]);
    const seed = options.seed ?? defaultSeed ?? crypto.getRandomValues(new Uint32Array(1))[0];
    const { drawer, taken } = seededDrawer(source as Callable, name, seed);
    const reseed = (other: Seed) => seededDrawer(source as Callable, name, other).drawer;
    return { drawer, taken: `a function of a seed that returns ${taken}`, seed, reseed };
  }
  const started = drawerOf(ready, name);
  if (!started) {
    throw new RangeError(`${name} is ${shown(source)}, and neither a function nor a generator`);
  }
  refuseStart(options, `does not apply: ${name} is ${started.taken}, and takes no seed`);
  return isGenerator(source) ? { ...started, seed: source.seed, reseed: source.factory } : started;
}
