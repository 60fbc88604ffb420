import { wordingOf } from '@prng/core';
import type { Field, Reply } from '../messages.js';
import { lineOf } from './lines.js';

/** An error that is known to concern one control of the form. */
class FieldError extends Error {
  readonly field: Field;

  constructor(field: Field, cause: unknown) {
    super(`bad input in ${field}`, { cause });
    this.field = field;
  }
}

/** Runs `work`. Whatever it throws is shown beside `field`. */
export function blaming<Result>(field: Field, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new FieldError(field, error);
  }
}

/** The library's options, as the form labels them. */
const LABELS: Partial<Record<string, string>> = {
  expect: 'What the values are meant to be',
  counts: 'It is a table of values and how often each came',
  seed: 'Seed',
  member: 'Export or method',
  range: 'Range',
  bits: 'Bits',
  sheet: 'Sheet',
  column: 'Column',
  inputFormat: 'Format',
  header: 'The first row holds titles',
};

function asTyped(value: unknown): string {
  const { min, max } = Object(value);
  return min === undefined ? String(value) : `${min}:${max}`;
}

/** The error in the form's terms. It goes to the first control that its message names. */
export function errorReply(thrown: unknown): Reply {
  let field = thrown instanceof FieldError ? thrown.field : undefined;
  const error = thrown instanceof FieldError ? thrown.cause : thrown;
  if (!(error instanceof Error)) return { type: 'error', message: String(error), field };
  const message = wordingOf(error)((option, value) => {
    const label = LABELS[option];
    if (!label) return `the library's option "${option}"`;
    field ??= option as Field;
    return value === undefined || value === true ? `"${label}"` : `"${label}" = ${asTyped(value)}`;
  });
  return { type: 'error', message, field, line: lineOf(error) };
}
