// The last step of a way into someone's code: the call that gives each number.
import type { RandomGenerator, Seed } from '@prng/core';
import type { Distribution } from '@prng/tests';
import type { Factory } from '../generators/family.js';
import { type CheckedDraws, drawsOf, END } from './draws.js';
import { boundOf, callText, type Expression } from './expression.js';
import { Refusal, threw } from './refusals.js';
import type { Passing } from './seeds.js';

/** What is being looked for. */
export interface Inquiry {
  /** What messages call the code. */
  name: string;
  seed: Seed;
  /** Whether the user chose that seed. */
  isSeedGiven: boolean;
  /** The members that the user named, and that have yet to be reached. */
  wanted: string[];
  /** What the values are meant to be, if not uniform. */
  meant?: Distribution;
  /** Whether a call may give a promise, or anything that a file may hold. Otherwise numbers are sought. */
  takesAnyResult?: boolean;
  /** Receives the text of each call that is about to be tried. */
  onCall?(call: string): void;
  /** Goes on into what a call or a member gives. */
  follow(code: Expression, inquiry: Inquiry): Reading;
}

/** A factory may return an object whose method makes an iterator. Nobody nests them deeper. */
export const DEEPEST = 2;

/** One way to draw numbers from some code, which has been seen to work. */
export interface Reading {
  code: Expression;
  /** In words, such as "a function that gives numbers". */
  taken: string;
  isIndexed?: boolean;
  /** Whether it has turned out to shuffle. */
  shuffles?: boolean;
  /** For a shuffle that is handed its items: those. */
  items?: readonly number[];
  /** For one of our own factories. */
  factory?: Factory;
  call(seed: Seed): string;
  start(seed: Seed): RandomGenerator | CheckedDraws;
  /** As it was started for the trial. None of its values has been used up. */
  drawer: RandomGenerator | CheckedDraws;
}

const hasMethod = (value: unknown, name: string) => typeof Object(value)[name] === 'function';

/** Not `instanceof`, since it may come from another copy of the core. */
export const isGenerator = (value: unknown): value is RandomGenerator =>
  hasMethod(value, 'fillScaled') && hasMethod(value, 'describe');

export const isFactory = (value: unknown): value is Factory =>
  typeof value === 'function' && ('parameters' in value || 'fromWords' in value);

/** Runs code that comes before the first draw, such as a constructor. */
export function prepared<Result>(
  code: Expression,
  { name, seed, onCall }: Pick<Inquiry, 'name' | 'seed' | 'onCall'>,
  work: () => Result,
): Result {
  const call = () => code.seeder?.(seed) ?? code.text(seed);
  onCall?.(call());
  try {
    return work();
  } catch (error) {
    throw threw(name, call(), error);
  }
}

export function generatorReading(code: Expression, inquiry: Inquiry): Reading {
  const start = (seed: Seed) =>
    prepared(code, { ...inquiry, seed }, () => code.evaluate(seed) as RandomGenerator);
  return { code, taken: 'a generator', call: code.text, start, drawer: start(inquiry.seed) };
}

interface Drawing extends Pick<Reading, 'taken' | 'isIndexed'> {
  /** Gives a function that makes the next call. */
  caller(seed: Seed): () => unknown;
  /** The call with this number, from 0. */
  textOf(seed: Seed, index: number): string;
  bits?: number;
}

export function readingOfCalls(code: Expression, inquiry: Inquiry, drawing: Drawing): Reading {
  const { caller, textOf, bits, taken, isIndexed } = drawing;
  const start = (seed: Seed) => {
    const next = prepared(code, { ...inquiry, seed }, () => caller(seed));
    inquiry.onCall?.(textOf(seed, 0));
    return drawsOf(inquiry.name, next, (index) => textOf(seed, index), {
      bits,
      meant: inquiry.meant,
      takesAnyResult: inquiry.takesAnyResult,
    });
  };
  const call = (seed: Seed) => {
    const calls = isIndexed ? `${textOf(seed, 0)}, ${textOf(seed, 1)}, ...` : textOf(seed, 0);
    return code.seeder ? `${calls}, after ${code.seeder(seed)}` : calls;
  };
  return { code, taken, isIndexed, call, start, drawer: start(inquiry.seed) };
}

/** An iterator wraps each number, and a home-made generator's `next` does not. */
function unwrapping(next: () => unknown): () => unknown {
  const unwrapped = (given: unknown): unknown => {
    if (given instanceof Promise) return given.then(unwrapped);
    if (typeof given !== 'object' || given === null) return given;
    const result = given as IteratorResult<unknown>;
    if (result.done) return END;
    return 'done' in result ? result.value : result;
  };
  return () => unwrapped(next());
}

/** A function or a method that is called without arguments. */
export function directReading(code: Expression, inquiry: Inquiry): Reading {
  const key = code.member?.holder.text(inquiry.seed) ? code.member.key : undefined;
  const ofMethod = key === 'nextUint32' ? 'a source of 32-bit words' : undefined;
  return readingOfCalls(code, inquiry, {
    taken: key
      ? (ofMethod ?? `an object whose ${String(key)}() gives numbers`)
      : 'a function that gives numbers',
    bits: code.member?.key === 'nextUint32' ? 32 : undefined,
    caller: (seed) => (key === 'next' ? unwrapping(boundOf(code, seed)) : boundOf(code, seed)),
    textOf: (seed) => `${code.text(seed)}()`,
  });
}

export function getterReading(code: Expression, inquiry: Inquiry): Reading {
  const { holder, key } = code.member as NonNullable<Expression['member']>;
  return readingOfCalls(code, inquiry, {
    taken: `an object whose getter ${String(key)} gives numbers`,
    caller(seed) {
      const object = Object(holder.evaluate(seed));
      return () => object[key];
    },
    textOf: code.text,
  });
}

/** Where a function takes its index, and what it gets beside it. */
export interface Indexing {
  place: number;
  type: NumberConstructor | BigIntConstructor;
  passing?: Passing;
}

export function indexReading(code: Expression, inquiry: Inquiry, indexing: Indexing): Reading {
  const { place, type, passing } = indexing;
  const argumentsFor = (seed: Seed, index: number) => {
    const args = passing?.argumentsFor(seed) ?? [];
    while (args.length < place) args.push(undefined);
    args.splice(place, 0, type(index));
    return args;
  };
  return readingOfCalls({ ...code, passing: passing ?? code.passing }, inquiry, {
    taken: 'a function of an index',
    isIndexed: true,
    caller(seed) {
      const [at, args] = [boundOf(code, seed), argumentsFor(seed, 0)];
      let index = 0;
      return () => {
        args[place] = type(index++);
        return at(...args);
      };
    },
    textOf: (seed, index) => callText(code, seed, argumentsFor(seed, index)),
  });
}

/** Even tosses of a coin are the same by chance only once in 2^48 times. */
const COMPARED_VALUES = 48;

/** The first values as text, to compare them with others. */
export function firstValuesOf(drawer: Reading['drawer']): string[] {
  const values = isGenerator(drawer)
    ? [...drawer.clone().fill(new Uint32Array(COMPARED_VALUES))]
    : drawer.peek(COMPARED_VALUES);
  return values.map(String);
}

export function givesPromises({ drawer }: Reading): boolean {
  const [first]: unknown[] = isGenerator(drawer) ? [] : drawer.peek(1);
  return first instanceof Promise;
}

export const varies = ({ drawer }: Reading): boolean => new Set(firstValuesOf(drawer)).size > 1;

/**
 * Whether its seed decides its stream. Another seed is tried between two starts from the same one,
 * so that code which falls back on the clock cannot seem to heed it.
 */
export function heedsSeed({ drawer, start }: Reading, seed: Seed): boolean {
  const streamOf = (other: Seed) => {
    try {
      return firstValuesOf(start(other)).join();
    } catch (error) {
      if (error instanceof Refusal) return error.message;
      throw error;
    }
  };
  const first = firstValuesOf(drawer).join();
  // An even step, for generators that take only odd seeds.
  const another = typeof seed === 'string' ? `${seed}, again` : BigInt(seed) + 1234n;
  return streamOf(another) !== first && streamOf(seed) === first;
}
