// The one rule by which code is called, for the library, the command and the playground. It tries
// the ways that the code's shape and names suggest, and keeps the one that gives numbers.
import type { Expression } from './expression.js';
import { functionReading, madeReading } from './functions.js';
import { isCode } from './members.js';
import { objectReading } from './objects.js';
import {
  type Caller,
  generatorReading,
  type Inquiry,
  isFactory,
  isGenerator,
  prepared,
} from './reading.js';
import { gave, Refusal, shown } from './refusals.js';
import type { Callable } from './signature.js';

/** Finds how numbers are drawn from what the expression gives. Throws if there is no way, or several. */
export function readingOf(code: Expression, search: Inquiry): Caller {
  const value = prepared(code, search, () => code.evaluate(search.seed));
  if (search.wanted.length === 0) {
    if (isGenerator(value)) return generatorReading(code, search);
    if (isFactory(value) && code.depth === 0) {
      return { ...madeReading(code, value as Callable, search, false), factory: value };
    }
  }
  if (typeof value === 'function') return functionReading(code, value as Callable, search);
  if (isCode(value)) return objectReading(code, value, search);
  if (code.depth === 0) {
    throw new Refusal(`${search.name} is ${shown(value)}, and neither a function nor a generator`);
  }
  const refusal = gave(search.name, code.text(search.seed), value, 'where a generator was due');
  throw Object.assign(refusal, { isMisfit: ['number', 'bigint'].includes(typeof value) });
}
