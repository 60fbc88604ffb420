import { wordingOf } from '@prng/core';
import { respelt } from '@prng/tests/internal';
import type { Fault, Field } from '../messages.js';
import { FormTerms } from './form-terms.js';
import { lineOf } from './lines.js';

/** An error that is known to concern one control of the form. */
export class FieldError extends Error {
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

/** The error in the form's terms. It goes to the first control that its message names. */
export function faultOf(thrown: unknown): Fault {
  const field = thrown instanceof FieldError ? thrown.field : undefined;
  const error = thrown instanceof FieldError ? thrown.cause : thrown;
  if (!(error instanceof Error)) return { message: String(error), field };
  const terms = new FormTerms();
  const message = respelt(wordingOf(error)(terms.spell), terms.spell);
  return { message, field: field ?? terms.named[0], line: lineOf(error), offers: terms.offers };
}
