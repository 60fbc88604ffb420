// The only step that knows whether it has a name, code, an array or a file.
import type { Selection } from '@prng/tests';
import { parseGenerator } from '../generators/parse.js';
import { openData } from './data.js';
import { isDrawable } from './functions.js';
import { openGenerator } from './generators.js';
import type { Source, SourceOptions, Subject } from './source.js';

/** Works out what the source is, and starts it. Throws if the options do not fit it. */
export function open(source: Source, options: SourceOptions & Selection): Subject {
  if (typeof source === 'string') return openGenerator(parseGenerator(source), options);
  const object = Object(source);
  // An iterator can be drawn from too, but its items may be whole chunks.
  const isIterable = Symbol.iterator in object || Symbol.asyncIterator in object;
  const isCode = typeof source === 'function' || 'nextUint32' in object || !isIterable;
  return isCode && isDrawable(source) ? openGenerator(source, options) : openData(object, options);
}
