// The one rule by which code is called, for the library, the command and the playground. It tries
// the ways that the code's shape and names suggest, and keeps the one that gives numbers.
import type { Expression } from './expression.js';
import { functionReading, madeReading } from './functions.js';
import { isCode } from './members.js';
import { objectReading } from './objects.js';
import {
  generatorReading,
  type Inquiry,
  isFactory,
  isGenerator,
  prepared,
  type Reading,
} from './reading.js';
import { gave, Refusal, shown } from './refusals.js';
import type { Callable } from './signature.js';

/** Finds how numbers are drawn from what the expression gives. Throws if there is no way, or several. */
export function readingOf(code: Expression, inquiry: Inquiry): Reading {
  const value = prepared(code, inquiry, () => code.evaluate(inquiry.seed));
  if (inquiry.wanted.length === 0) {
    if (isGenerator(value)) return generatorReading(code, inquiry);
    if (isFactory(value) && code.depth === 0) {
      return { ...madeReading(code, value as Callable, inquiry, false), factory: value };
    }
  }
  if (typeof value === 'function') return functionReading(code, value as Callable, inquiry);
  if (isCode(value)) return objectReading(code, value, inquiry);
  if (code.depth === 0) {
    throw new Refusal(`${inquiry.name} is ${shown(value)}, and neither a function nor a generator`);
  }
  const refusal = gave(
    inquiry.name,
    code.text(inquiry.seed),
    value,
    'where a generator was expected',
  );
  throw Object.assign(refusal, { isMisfit: ['number', 'bigint'].includes(typeof value) });
}
