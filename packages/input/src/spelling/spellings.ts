import { areHexadecimal } from '@prng/tests/internal';
import { looksNumeric, type Spelling, spellingOf } from './numerals.js';
import { radixSpelling } from './radix.js';
import { wordSpelling } from './symbols.js';
import { uuidSpelling } from './uuids.js';

/** The spelling of cells that are no decimal numbers, but UUIDs, hexadecimal ones or symbols. */
export function otherSpelling(cells: string[]): Spelling | undefined {
  const ofUuids = uuidSpelling(cells);
  if (ofUuids) return ofUuids;
  if (areHexadecimal(cells)) return radixSpelling(16);
  return 2 * cells.filter(looksNumeric).length < cells.length ? wordSpelling(cells) : undefined;
}

/** The spelling of a column or a list that begins with these cells. */
export const anySpelling = (cells: string[]): Spelling => otherSpelling(cells) ?? spellingOf(cells);
