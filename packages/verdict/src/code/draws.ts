import type { Distribution } from '@prng/tests';
import { FILE_VALUES, isList, wantedFor } from './meaning.js';
import { attempt, gave, Refusal, threw } from './refusals.js';

type Drawn = number | bigint | undefined;

/** Numbers that come one call at a time. */
export interface Draws {
  /**
   * The next value, which is a number unless something else is expected or taken; `undefined` once an
   * iterator has ended. Throws if anything else comes.
   */
  next(): Drawn;
  /** 32, if they are the words of a `RandomSource`. */
  bits?: number;
}

export interface CheckedDraws extends Draws {
  /** The next values, or as many as come before an end or a fault. They are not used up. */
  peek(count: number): Drawn[];
}

/** What a call gives once an iterator has ended. */
export const END = Symbol('the end of an iterator');

/** A shuffle may use the same array again, and nothing must be taken for the end. */
function kept(value: unknown): unknown {
  return isList(value) ? Array.from(value) : (value ?? String(value));
}

/** Code may fill the same array again. A copy keeps the width of its words. */
function copied(value: unknown): unknown {
  if (value instanceof ArrayBuffer) return new Uint8Array(value).slice();
  // The `slice` of Node's Buffer shares its memory.
  if (value instanceof Uint8Array) return Uint8Array.from(value);
  return isList(value) ? (value as unknown[]).slice() : value;
}

interface Checks {
  bits?: number;
  meant?: Distribution;
  /** Whether a call may give a promise, which is then checked when it settles, or what a file may hold. */
  takesAnyResult?: boolean;
}

/**
 * Checks each result of `call`. The first is drawn at once, so that a broken source shows now.
 * `textOf` gives the call with that number, from 0.
 */
export function drawsOf(
  name: string,
  call: () => unknown,
  textOf: (index: number) => string,
  { bits, meant, takesAnyResult }: Checks,
): CheckedDraws {
  let calls = 0;
  const wantedAt = (isFirst: boolean) =>
    takesAnyResult && !meant ? FILE_VALUES : wantedFor(meant, isFirst);
  const [wantedFirst, wantedLater] = [wantedAt(true), wantedAt(false)];
  const keep = meant ? kept : takesAnyResult ? copied : undefined;

  const failure = (number: number, error: unknown) =>
    threw(`call ${number} of ${name}`, textOf(number - 1), error);

  function accepted(value: unknown, number: number): unknown {
    const wanted = number === 1 ? wantedFirst : wantedLater;
    if (value === END && number > 1) return undefined;
    if (value !== END && wanted.accepts(value)) return keep ? keep(value) : value;
    const given = value === END ? undefined : value;
    throw gave(`call ${number} of ${name}`, textOf(number - 1), given, wanted.problem(given));
  }

  function awaited(promise: Promise<unknown>, number: number): Promise<unknown> {
    const settled = promise.then(
      (value) => accepted(value, number),
      (error) => Promise.reject(failure(number, error)),
    );
    // Nobody waits for the call of a way that is not chosen, and its failure would end the process.
    settled.catch(() => {});
    return settled;
  }

  function checked(): unknown {
    let value: unknown;
    try {
      value = call();
    } catch (error) {
      throw failure(calls + 1, error);
    }
    calls++;
    return takesAnyResult && value instanceof Promise
      ? awaited(value, calls)
      : accepted(value, calls);
  }

  const ahead: unknown[] = [checked()];
  /** A fault that a look ahead has met waits until its turn comes. */
  let fault: Refusal | undefined;
  return {
    bits,
    next() {
      if (ahead.length > 0) return ahead.shift() as Drawn;
      if (fault) throw fault;
      return checked() as Drawn;
    },
    peek(count) {
      // The next call may depend on the end of this one.
      const isPending = () => ahead.at(-1) instanceof Promise;
      while (ahead.length < count && !fault && !ahead.includes(undefined) && !isPending()) {
        const value = attempt(checked);
        if (value instanceof Refusal) fault = value;
        else ahead.push(value);
      }
      return ahead.slice(0, count).filter((value) => value !== undefined) as Drawn[];
    },
  };
}
