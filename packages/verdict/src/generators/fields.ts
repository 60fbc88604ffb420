import { mod } from '@prng/core/integers';
import { integerText } from '../text/figures.js';
import { parseCount, parseInteger } from '../text/integer.js';

/** The `key=value` pairs of a description. Each is taken once, and none may be left over. */
export class Fields {
  readonly #values = new Map<string, string>();
  readonly #form: string;
  /** What the user should know of how the values were taken. */
  readonly notes: string[] = [];

  constructor(text: string, form: string) {
    this.#form = form;
    // Only a comma before a key ends a value, so exponent lists keep theirs.
    for (const pair of text.split(/,(?=\s*[a-z]+\d*\s*=)/)) {
      const [, key, value] =
        /^\s*([a-z]+\d*)\s*=(.*)$/s.exec(pair) ?? this.#refuse(`"${pair}" is not key=value`);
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
