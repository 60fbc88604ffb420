import { uuidReading } from '@prng/tests/internal';
import { lineError } from '../batches.js';
import type { Spelling } from './numerals.js';

/** `undefined` unless most of these are UUIDs. Throws if their version has nothing random. */
export function uuidSpelling(sample: string[]): Spelling | undefined {
  const reading = uuidReading(sample);
  if (!reading) return undefined;
  const { description, range, version, valuesOf } = reading;
  return {
    description: ` of ${description}`,
    range,
    valuesPerWord: version === '7' ? 1 : 2,
    isHexadecimal: true,
    parse(text, line) {
      const values = valuesOf(text);
      if (values) return values;
      throw lineError(line, `"${text.slice(0, 48)}" is not a UUID of version ${version}`);
    },
  };
}
