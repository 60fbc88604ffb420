// Why a way of calling someone's code does not work.
import { OptionError } from '@prng/core';

export class Refusal extends RangeError {
  /** What the code gave in place of a number. */
  value?: unknown;
  /** Whether our way of calling is likelier to be at fault than the code is. */
  isMisfit = false;
}

/** Several ways work, and nothing says which is meant. */
export class Ambiguity extends OptionError {
  constructor(name: string, readings: { call: string; path: string[] }[]) {
    super((spell) => {
      const choices = readings.map(
        ({ call, path }) => `for ${call}, use ${spell('member', path.join('.'))}`,
      );
      return `${name} can be called in ${readings.length} ways, so say which is meant: ${choices.join('; ')}`;
    });
  }
}

export function shown(value: unknown): string {
  if (typeof value === 'string') return `the text ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return 'an array';
  if (value instanceof Promise) return 'a promise';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** `who` is the source, or a call of it. */
export function threw(who: string, call: string, cause: unknown): Refusal {
  const what = cause instanceof Error ? `${cause.name}: ${cause.message}` : shown(cause);
  const refusal = new Refusal(`${who} threw ${what}, in ${call}`, { cause });
  return Object.assign(refusal, { isMisfit: cause instanceof TypeError });
}

export function gave(who: string, call: string, value: unknown, problem: string): Refusal {
  // Nobody else waits for it, and its failure would end the process.
  if (value instanceof Promise) value.catch(() => {});
  const refusal = new Refusal(`${who} gave ${shown(value)}, ${problem}, in ${call}`);
  return Object.assign(refusal, { value });
}

export function attempt<Result>(work: () => Result): Result | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** The one that says most about the code. */
export function likeliest(refusals: Refusal[]): Refusal {
  return refusals.find(({ isMisfit }) => !isMisfit) ?? refusals[0];
}

export function firstThatWorks<Result>(ways: (() => Result)[]): Result {
  const refusals: Refusal[] = [];
  for (const way of ways) {
    const result = attempt(way);
    if (!(result instanceof Refusal)) return result;
    refusals.push(result);
  }
  throw likeliest(refusals);
}
