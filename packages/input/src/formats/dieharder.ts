// Comments, then the lines "type:", "count:" and "numbit:", and one value on each line.

import { counted } from '@prng/core/internal';
import { lineError } from '../batches.js';
import { spellingOf } from '../spelling/numerals.js';
import { radixSpelling } from '../spelling/radix.js';
import { firstLineOf, type Text } from '../text/lines.js';
import { FIT, type Format } from './format.js';
import { listReader } from './list.js';

/** The letters are those of C's printf. Reals run from 0 to 1. */
const RADIXES = { d: 10, i: 10, u: 10, e: 0, f: 0, g: 0, x: 16, o: 8, b: 2 } as const;

function fieldOf({ head }: Text, name: string): { line: number; value: string } {
  const index = head.findIndex((line) => line.trimStart().startsWith(`${name}:`));
  if (index < 0) throw new RangeError(`dieharder's format needs a line "${name}: ..."`);
  return { line: index + 1, value: head[index].split(':')[1].trim() };
}

export const dieharder: Format<Text> = {
  names: ['dieharder'],
  fit({ head }) {
    const first = firstLineOf(head);
    return /^\s*(type|count|numbit):/.test(first) ? FIT.signature : FIT.none;
  },
  open(text) {
    const [type, count, numbit] = ['type', 'count', 'numbit'].map((name) => fieldOf(text, name));
    const letter = type.value.toLowerCase();
    if (!Object.hasOwn(RADIXES, letter)) {
      throw lineError(
        type.line,
        `the type "${type.value}" is none of ${Object.keys(RADIXES).join(', ')}`,
      );
    }
    for (const { line, value } of [count, numbit]) {
      if (!/^\d+$/.test(value)) throw lineError(line, `"${value}" is not a whole number`);
    }
    const radix = RADIXES[letter as keyof typeof RADIXES];
    const spelling = radix === 0 || radix === 10 ? spellingOf([]) : radixSpelling(radix);
    const storedBits = radix === 0 ? undefined : Number(numbit.value);
    const parse = (word: string, line: number) => {
      const value = spelling.parse(word, line);
      if (storedBits !== undefined && (value as bigint) >= 2 ** storedBits) {
        throw lineError(
          line,
          `${word} has more than the ${counted(storedBits, 'bit')} of "numbit"`,
        );
      }
      return value;
    };
    const titles = Math.max(type.line, count.line, numbit.line);
    const list = listReader({ ...text, lastTitle: titles }, titles, {
      spelling: { ...spelling, parse },
    });
    async function* batches() {
      yield* list.batches;
      const read = list.linesRead?.().values;
      if (read !== Number(count.value)) {
        list.remarks.push(
          `The file says "count: ${count.value}", but holds ${counted(read ?? 0, 'value')}.`,
        );
      }
    }
    const description = `dieharder's text format${spelling.description}`;
    return { ...list, batches: batches(), description, storedBits };
  },
};
