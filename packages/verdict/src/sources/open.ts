// The only step that knows whether it has a name, code, an array or a file.
import { isModule } from '../code/expression.js';
import { parseGenerator } from '../generators/parse.js';
import { openData } from './data.js';
import { openCode, openGenerator } from './generators.js';
import type { OpenOptions, Source, Subject } from './source.js';

/** An iterator can be drawn from too, but is read as data, since its items may be whole chunks. */
function holdsValues(source: unknown): boolean {
  if (typeof source === 'function') return false;
  if (typeof source !== 'object' || source === null) return true;
  if ('nextUint32' in source || isModule(source)) return false;
  return [Symbol.iterator, Symbol.asyncIterator, 'length', 'batches'].some((key) => key in source);
}

export const isData = (source: Source, { counts, member }: OpenOptions): boolean =>
  typeof source !== 'string' && (counts === true || (member === undefined && holdsValues(source)));

/** Works out what the source is, and starts it. Throws if the options do not fit it. */
export async function open(source: Source, options: OpenOptions): Promise<Subject> {
  if (typeof source === 'string') return openGenerator(parseGenerator(source), options);
  return isData(source, options) ? openData(Object(source), options) : openCode(source, options);
}
