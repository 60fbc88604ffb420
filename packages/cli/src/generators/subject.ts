import { mod } from '@prng/core/integers';
import * as registers from '@prng/gfsr';
import * as congruential from '@prng/lcg';
import * as twisted from '@prng/tgfsr';
import { parseCount, parseInteger } from '../arguments/integer.js';
import { parseChoice, suggestion } from '../arguments/suggestion.js';
import { integerText } from '../terminal/figures.js';
import { CATALOGUE, DESCRIPTIONS } from './catalogue.js';

type AnyRegister =
  | registers.RegisterFactory<registers.GfsrParameters>
  | registers.RegisterFactory<registers.TauswortheParameters>;

type Kind =
  | { family: 'lcg' | 'complement'; create: congruential.LcgFactory }
  | { family: 'tgfsr'; create: twisted.TgfsrFactory }
  | { family: 'gfsr'; create: AnyRegister };

/** A generator as the user named or described it. */
export type Subject = Kind & { name: string; notes: string[] };

/** The `key=value` pairs of a description. Each is taken once, and none may be left over. */
class Fields {
  readonly #values = new Map<string, string>();
  readonly #form: string;
  /** What the user should know of how the values were taken. */
  readonly notes: string[] = [];

  constructor(text: string, form: string) {
    this.#form = form;
    // Only a comma before a key ends a value, so exponent lists keep theirs.
    for (const pair of text.split(/,(?=\s*[a-z]+\s*=)/)) {
      const [, key, value] =
        /^\s*([a-z]+)\s*=(.*)$/s.exec(pair) ?? this.#refuse(`"${pair}" is not key=value`);
      if (this.#values.has(key)) this.#refuse(`${key} is given twice`);
      this.#values.set(key, value.trim());
    }
  }

  #refuse(cause: string): never {
    throw new RangeError(`${cause}; the form is ${this.#form}`);
  }

  has(...keys: string[]): boolean {
    return keys.some((key) => this.#values.has(key));
  }

  text(key: string, fallback?: string): string {
    const value = this.#values.get(key) ?? fallback ?? this.#refuse(`the description lacks ${key}`);
    this.#values.delete(key);
    return value;
  }

  integer(key: string, fallback?: string): bigint {
    return parseInteger(this.text(key, fallback), key);
  }

  /** An integer modulo m. Source code often has constants that its arithmetic then reduces. */
  residue(key: string, m: bigint, fallback?: string): bigint {
    const given = this.integer(key, fallback);
    if (m < 2n || (given >= 0n && given < m)) return given;
    const reduced = mod(given, m);
    this.notes.push(`${key} = ${given} is taken modulo ${integerText(m)}, as ${reduced}.`);
    return reduced;
  }

  count(key: string, fallback?: string): number {
    return parseCount(this.text(key, fallback), key);
  }

  finish(): void {
    for (const key of this.#values.keys()) this.#refuse(`the description has no use for ${key}`);
  }
}

function gfsrParameters(fields: Fields): registers.GfsrParameters {
  const [polynomial, w] = [fields.text('poly'), fields.count('w', '32')];
  if (fields.has('offsets')) {
    return {
      polynomial,
      w,
      init: fields
        .text('offsets')
        .split('/')
        .map((offset) => parseInteger(offset, 'an offset')),
    };
  }
  const init = parseChoice(fields.text('init', 'fushimi'), 'init', [
    'fushimi',
    'bit-reversed',
    'lewis-payne',
    'equal-spacing',
  ]);
  if (init === 'equal-spacing') {
    return {
      polynomial,
      w,
      init: registers.equalSpacing(polynomial, w, fields.integer('parts', String(w))),
    };
  }
  return { polynomial, w, init, ...(fields.has('delay') && { delay: fields.integer('delay') }) };
}

function tgfsrParameters(fields: Fields): twisted.TgfsrParameters {
  const twist = {
    w: fields.count('w'),
    n: fields.count('n'),
    m: fields.count('m'),
    a: fields.integer('a'),
    r: fields.count('r', '0'),
  };
  if (!fields.has('s', 'b', 't', 'c', 'u', 'd', 'l')) return twist;
  const tempering = {
    ...{
      s: fields.count('s'),
      b: fields.integer('b'),
      t: fields.count('t'),
      c: fields.integer('c'),
    },
    ...(fields.has('u', 'd') && { u: fields.count('u'), d: fields.integer('d') }),
    ...(fields.has('l') && { l: fields.count('l') }),
  };
  return { ...twist, tempering };
}

function multiplierAndModulus(fields: Fields): { a: bigint; m: bigint } {
  const m = fields.integer('m');
  const a = fields.residue('a', m);
  if (a === 0n)
    throw new RangeError('the multiplier a is a multiple of m, so every output is the same');
  return { a, m };
}

const KINDS = {
  lcg: (f: Fields): Kind => {
    const { a, m } = multiplierAndModulus(f);
    return { family: 'lcg', create: congruential.lcg({ a, c: f.residue('c', m, '0'), m }) };
  },
  complement: (f: Fields): Kind => ({
    family: 'complement',
    create: congruential.complement(multiplierAndModulus(f)),
  }),
  gfsr: (f: Fields): Kind => ({ family: 'gfsr', create: registers.gfsr(gfsrParameters(f)) }),
  tausworthe: (f: Fields): Kind => ({
    family: 'gfsr',
    create: registers.tausworthe({
      polynomial: f.text('poly'),
      step: f.integer('step'),
      w: f.count('w', '32'),
    }),
  }),
  tgfsr: (f: Fields): Kind => ({ family: 'tgfsr', create: twisted.tgfsr(tgfsrParameters(f)) }),
};

const PACKAGES = { lcg: congruential, gfsr: registers, tgfsr: twisted };

/** `mt19937-64` is exported as `mt19937_64`, and `lewis-payne` as `lewisPayne`. */
const plain = (name: string) => name.toLowerCase().replace(/[-_]/g, '');

/** Reads a name from `prng list`, or a description. */
export function parseSubject(text: string): Subject {
  const name = text.trim().toLowerCase();
  const entry = CATALOGUE.find((candidate) => plain(candidate.name) === plain(name));
  if (entry) {
    const [, create] =
      Object.entries(PACKAGES[entry.family]).find(([key]) => plain(key) === plain(name)) ?? [];
    return { name: entry.name, family: entry.family, create, notes: [] as string[] } as Subject;
  }
  const kinds = Object.keys(KINDS) as (keyof typeof KINDS)[];
  const [, prefix, rest] = /^([^:]*):?(.*)$/s.exec(name) as string[];
  if (prefix === name && !Object.hasOwn(KINDS, name)) {
    const names = CATALOGUE.map((candidate) => candidate.name);
    throw new RangeError(
      `there is no generator "${text}".${suggestion(name, names)} See "prng list".`,
    );
  }
  const kind = parseChoice(prefix, 'the kind of generator', kinds);
  const fields = new Fields(rest, DESCRIPTIONS.find((form) => form.startsWith(kind)) as string);
  const subject = { name, ...KINDS[kind](fields), notes: fields.notes };
  fields.finish();
  return subject;
}
