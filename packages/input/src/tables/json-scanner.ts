// Reads JSON, or one document after another, as it comes. It keeps only the path to where it is.

import { lineError } from '../batches.js';
import { firstLineOf } from '../text/lines.js';

export const DEEPEST_NESTING = 100;
const LONGEST_TOKEN = 2 ** 20;

/** A string, a string that is not closed yet, a comment, a mark, or a bare word. */
const TOKENS = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|"[^\n]*|#[^\n]*|[[\]{}:,\n]|[^\s[\]{}:,"]+/g;

export function beginsAsJson(lines: string[]): boolean {
  const first = firstLineOf(lines);
  // Windows writes a UUID in braces.
  if (/^\s*\{[\da-f-]{32,36}\}/i.test(first)) return false;
  // R begins its output with [1], and then a value.
  return /^\s*[[{]/.test(first) && !/^\s*\[(\d+,?|,1)\]\s+[^\s,\]]/.test(first);
}

/** An array or an object that is open. */
export interface Container {
  closer: ']' | '}';
  /** The keys that lead to it, each after a dot. Places in arrays are left out, and so are keys that count. */
  path: string;
  /** Whether it is an item of an array, as a record or a row is. */
  isItem: boolean;
  /** Whether it is an array of such items, as a row of rows is. */
  hasItemsWithin?: boolean;
  /** How many values it has had. */
  count: number;
}

export interface JsonListener {
  /** A value that is no container, without its quotes. */
  leaf(text: string, path: string, parent: Container, line: number): void;
  close?(container: Container, line: number): void;
}

export class JsonScanner {
  readonly #listener: JsonListener;
  /** The documents of a file are like the items of one array. */
  readonly #open: Container[] = [{ closer: ']', path: '', isItem: false, count: 0 }];
  #key: string | undefined;
  /** The key of the latest value in an object. */
  lastKey = '';
  #last = ',';
  #line = 1;
  #rest = '';

  constructor(listener: JsonListener) {
    this.#listener = listener;
  }

  push(chunk: string): void {
    const text = this.#rest + chunk;
    const tokens = text.match(TOKENS) ?? ([] as string[]);
    // The last token may go on in the next chunk.
    this.#rest = text.endsWith(tokens.at(-1) ?? '\0') ? (tokens.pop() as string) : '';
    for (const token of tokens) this.#take(token);
    if (this.#rest.length > LONGEST_TOKEN)
      throw lineError(this.#line, 'a string or a number is too long');
  }

  finish(): void {
    this.push('\n\n');
    const { closer } = this.#open[this.#open.length - 1];
    if (this.#open.length > 1) {
      throw new RangeError(`the JSON has no closing "${closer}", so the file is cut short`);
    }
  }

  #invalid(token: string): RangeError {
    return lineError(this.#line, `it is not valid JSON: "${token.slice(0, 40)}" is out of place`);
  }

  #take(token: string): void {
    if (token === '\n') this.#line++;
    if (token === '\n' || (token[0] === '#' && this.#open.length === 1)) return;
    const parent = this.#open[this.#open.length - 1];
    const last = this.#last;
    this.#last = token;
    if (token === ',') {
      if (last === ',' || last === '[' || last === ':')
        throw lineError(this.#line, 'a value is missing');
    } else if (token === ':') {
      if (this.#key === undefined || last === ':') throw this.#invalid(token);
    } else if (token === ']' || token === '}') {
      if (token !== parent.closer || this.#open.length === 1 || this.#key !== undefined)
        throw this.#invalid(token);
      this.#open.pop();
      this.#listener.close?.(parent, this.#line);
    } else if (parent.closer === '}' && this.#key === undefined) {
      if (token === '[' || token === '{') throw this.#invalid(token);
      this.#key = this.#unquoted(token);
      this.lastKey = this.#key;
    } else {
      if (parent.closer === '}' && last !== ':') throw this.#invalid(token);
      this.#takeValue(token, parent);
    }
  }

  #unquoted(token: string): string {
    if (token[0] !== '"') return token.replace(/^'(.*)'$/, '$1');
    try {
      return JSON.parse(token);
    } catch {
      throw lineError(this.#line, 'it is not valid JSON: a string is damaged or not closed');
    }
  }

  #takeValue(token: string, parent: Container): void {
    const key = this.#key;
    const isItem = key === undefined || /^\d+$/.test(key);
    const path = isItem ? parent.path : `${parent.path}.${key}`;
    this.#key = undefined;
    parent.count++;
    if (token === '[' || token === '{') {
      if (this.#open.length > DEEPEST_NESTING) {
        throw lineError(this.#line, `the JSON is nested more than ${DEEPEST_NESTING} deep`);
      }
      parent.hasItemsWithin ||= isItem;
      // A top-level array is the file's list, and no row of it.
      const isTopArray = token === '[' && this.#open.length === 1;
      this.#open.push({
        closer: token === '[' ? ']' : '}',
        path,
        isItem: isItem && !isTopArray,
        count: 0,
      });
    } else {
      if (this.#open.length === 1)
        throw lineError(this.#line, `"${token.slice(0, 40)}" stands outside the array`);
      const isBare = token[0] !== '"' && token[0] !== "'";
      this.#listener.leaf(isBare ? token : this.#unquoted(token), path, parent, this.#line);
    }
  }
}
