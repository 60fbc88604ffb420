import type { RandomGenerator, Seed } from '@prng/core';
import { type Expectation, parseExpectation } from '@prng/tests';
import { refuseStart, type StartOptions, startGenerator } from '../generators/start.js';
import { readingOf } from './calling.js';
import type { Draws } from './draws.js';
import { rootOf } from './expression.js';
import { isFileValue } from './meaning.js';
import { givesPromises, type Inquiry, isFactory, isGenerator } from './reading.js';
import { attempt, Refusal } from './refusals.js';

/** How to start code. */
export interface CodeOptions extends StartOptions {
  /** Which export or method to call, such as `'Dice.nextFloat'`. By default that is worked out. */
  member?: string;
  /** What its values are meant to be, if not uniform. */
  expect?: Expectation;
  /** Receives the text of the call that is about to be made, so that one which is stuck can be named. */
  onCall?(call: string): void;
}

/** What draws numbers, and how it came about. */
export interface Started {
  drawer: RandomGenerator | Draws;
  /** In words, for the user. */
  taken: string;
  /** For code that is not one of our generators: the call that gives its numbers. */
  call?: string;
  /** Whether its values are shuffles. */
  shuffles?: boolean;
  /** Whether its calls give promises, or what a file may hold in place of numbers. */
  gives?: 'promises' | 'file values';
  /** For a shuffle that is handed its items: those. */
  items?: readonly number[];
  /** The seed that it was given, if it takes one. */
  seed?: Seed;
  /** Starts it afresh, if it takes a seed as it is. All its starts may share one state. */
  reseed?(seed: Seed): RandomGenerator | Draws;
  /** Starts it just as it was started, but from another seed, in whatever form it takes one. */
  restart?(seed: Seed): RandomGenerator | Draws;
}

function startOurs(source: unknown, name: string, options: StartOptions, defaultSeed?: Seed) {
  if (isGenerator(source)) {
    refuseStart(options, `does not apply: ${name} is a generator, and takes no seed`);
    const { seed, factory } = source;
    return { drawer: source, taken: 'a generator', seed, reseed: factory, restart: factory };
  }
  if (!isFactory(source)) return undefined;
  const drawer = startGenerator(source, name, options, defaultSeed);
  return {
    drawer,
    taken: 'a function of a seed that returns a generator',
    // Another library's seeding may have turned the seed into a different one.
    seed: options.seed ?? drawer.seed,
    reseed: drawer.factory,
    restart: (seed: Seed) => startGenerator(source, name, { seed, seeding: options.seeding }),
  };
}

/** Other seeds are tried before the first draw, and the code may keep one state for all of them. */
export function startedLate({ bits }: Draws, start: () => Draws | RandomGenerator): Draws {
  let draws: Draws | undefined;
  const next = () => {
    draws ??= start() as Draws;
    return draws.next();
  };
  return { bits, next };
}

/** Ways that give numbers come first. Only where there is none are other results taken, if `takesAny`. */
function readingOfSource(source: unknown, inquiry: Inquiry, takesAny: boolean) {
  const ofNumbers = attempt(() => readingOf(rootOf(source), inquiry));
  if (!(ofNumbers instanceof Refusal)) return { ...ofNumbers, gives: undefined };
  const { value } = ofNumbers;
  if (!takesAny || !(value instanceof Promise || isFileValue(value))) throw ofNumbers;
  const reading = readingOf(rootOf(source), { ...inquiry, takesAnyResult: true });
  const gives: Started['gives'] = givesPromises(reading) ? 'promises' : 'file values';
  return {
    ...reading,
    gives,
    taken: reading.taken.replace(/numbers$/, gives === 'promises' ? gives : 'values'),
  };
}

/**
 * Starts one of our factories or generators, or someone's code: a function, a class, an object or a
 * whole module. Without `defaultSeed`, code that needs a seed gets a random one. Throws if no
 * numbers can be drawn from it, or if the options do not fit it. `name` is for the messages. With
 * `takesAnyResult`, its calls may also give promises, words and rows.
 * @internal
 */
export function startSource(
  source: unknown,
  name: string,
  options: CodeOptions,
  defaultSeed?: Seed,
  takesAnyResult = false,
): Started {
  const wanted = options.member?.split('.').filter((key) => key !== 'prototype') ?? [];
  const ours = wanted.length === 0 && startOurs(source, name, options, defaultSeed);
  if (ours) return ours;

  const seed = options.seed ?? defaultSeed ?? crypto.getRandomValues(new Uint32Array(1))[0];
  const meant = options.expect === undefined ? undefined : parseExpectation(options.expect);
  const inquiry = {
    meant,
    name,
    seed,
    isSeedGiven: (options.seed ?? options.streams) !== undefined,
    wanted,
    onCall: options.onCall,
    follow: readingOf,
  };
  const { code, factory, drawer, taken, call, start, shuffles, items, gives } = readingOfSource(
    source,
    inquiry,
    takesAnyResult,
  );
  const exported = factory ?? (code.depth === 0 && isGenerator(drawer) && drawer);
  if (exported) return startOurs(exported, name, options, defaultSeed) as Started;

  const started = { drawer, taken, call: call(seed), shuffles, items, gives };
  if (!code.passing && code.depth === 0) {
    refuseStart(options, `does not apply: ${name} is ${taken}, and takes no seed`);
  }
  refuseStart(options, `does not apply: ${name} takes only a seed`, ['seeding', 'state', 'words']);
  if (!code.passing) return started;
  const reseed = code.passing.isSpread || gives ? undefined : start;
  return {
    ...started,
    drawer: isGenerator(drawer) ? drawer : startedLate(drawer, () => start(seed)),
    seed,
    reseed,
    restart: start,
  };
}
