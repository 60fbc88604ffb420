import type { RandomGenerator, Seed } from '@prng/core';
import * as registers from '@prng/gfsr';
import * as congruential from '@prng/lcg';
import * as twisted from '@prng/tgfsr';
import { parseInteger } from '../arguments/integer.js';
import { readText } from '../files.js';
import type { Subject } from './subject.js';

/** The options that say where a generator starts. */
export interface StartOptions {
  seed?: Seed;
  seeding?: 'python' | 'gsl';
  state?: string;
  words?: string;
}

const SEEDINGS: Record<string, Record<string, ((seed: bigint) => RandomGenerator) | undefined>> = {
  python: { mt19937: twisted.mt19937Python },
  gsl: {
    mt19937: twisted.mt19937Gsl,
    'tt800-1996': twisted.tt800Gsl,
    r250: registers.r250Gsl,
    gfsr4: registers.gfsr4Gsl,
  },
};

const RESTORERS = {
  lcg: congruential.restore,
  complement: congruential.restore,
  gfsr: registers.restore,
  tgfsr: twisted.restore,
};

export const restoreAs = (subject: Subject, saved: unknown): RandomGenerator =>
  RESTORERS[subject.family](saved);

/** A saved state's parameters, without its position. */
function parametersIn(generator: RandomGenerator): string {
  const {
    words: _words,
    halfUsed: _halfUsed,
    x: _x,
    checksum: _checksum,
    ...parameters
  } = generator.toJSON();
  return JSON.stringify(parameters);
}

function fromFile(path: string, read: (text: string) => RandomGenerator): RandomGenerator {
  const text = readText(path);
  try {
    return read(text);
  } catch (error) {
    throw new RangeError(`${path}: ${(error as Error).message}`);
  }
}

function fromState(subject: Subject, text: string): RandomGenerator {
  const generator = restoreAs(subject, text);
  if (parametersIn(generator) === parametersIn(subject.create(1))) return generator;
  throw new RangeError(`the saved state belongs to another generator than ${subject.name}`);
}

function fromWords({ create, name }: Subject, text: string): RandomGenerator {
  if (!('fromWords' in create))
    throw new RangeError(`${name} has no table of words: its state is --seed`);
  const words = text.replace(/#.*/g, '').match(/[^\s,;[\]{}"]+/g) ?? [];
  return create.fromWords(words.map((word, i) => parseInteger(word, `word ${i}`)));
}

/** The generator at its start. With none of the options it takes `defaultSeed`, or else seeds itself. */
export function startGenerator(
  subject: Subject,
  options: StartOptions,
  defaultSeed?: Seed,
): RandomGenerator {
  const { seed = defaultSeed, seeding, state, words } = options;
  if (state !== undefined) return fromFile(state, (text) => fromState(subject, text));
  if (words !== undefined) return fromFile(words, (text) => fromWords(subject, text));
  if (!seeding) return subject.create(seed);
  const create = Object.hasOwn(SEEDINGS[seeding], subject.name) && SEEDINGS[seeding][subject.name];
  if (!create)
    throw new RangeError(
      `--seeding ${seeding} is for ${Object.keys(SEEDINGS[seeding]).join(', ')}, not ${subject.name}`,
    );
  if (typeof seed === 'string')
    throw new RangeError(`--seeding ${seeding} needs an integer seed, not "${seed}"`);
  return create(BigInt(seed ?? crypto.getRandomValues(new Uint32Array(1))[0]));
}

/** Verdicts should repeat from run to run, so what judges a generator has a fixed default seed. */
export const JUDGING_SEED = 1n;
