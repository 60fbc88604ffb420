// What code must give, and is likely to be called, when its values are not meant to be uniform.
import type { Distribution } from '@prng/tests';

/** Which values count, and what to say of another. */
export interface Wanted {
  accepts(value: unknown): boolean;
  problem(value: unknown): string;
}

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

const isWord = (value: unknown) => typeof value === 'string' || typeof value === 'boolean';
const isNumeric = (value: unknown) => typeof value === 'number' || typeof value === 'bigint';

const hasMethods = (value: unknown) =>
  value instanceof Promise ||
  Object.values(Object(value)).some((member) => typeof member === 'function');

export const NUMBERS: Wanted = {
  accepts: (value) => typeof value === 'bigint' || Number.isFinite(value),
  problem: (value) =>
    `which is not a number${isWord(value) ? ', and no weights are expected' : ''}`,
};

/** What a file may hold in place of a number. */
export const isFileValue = (value: unknown): boolean =>
  isWord(value) ||
  value instanceof ArrayBuffer ||
  (isList(value) && (isWord(value[0]) || isNumeric(value[0])));

export const FILE_VALUES: Wanted = {
  accepts: (value) => NUMBERS.accepts(value) || isFileValue(value),
  problem: () => 'which is not a number, a word or a list of those',
};

export const LISTS: Wanted = {
  accepts: (value) => isList(value) || typeof value === 'string' || value instanceof Set,
  problem: () => 'which is not a list of items',
};

/** Once a distribution is stated, a value that it cannot give is a failure, and the tests say so. */
export function wantedFor(meant: Distribution | undefined, isFirst: boolean): Wanted {
  if (!meant) return NUMBERS;
  if (meant.lists) return LISTS;
  if (meant.law) {
    const accepts = (value: unknown) =>
      typeof value === 'boolean' || (isFirst ? NUMBERS.accepts(value) : isNumeric(value));
    return { accepts, problem: () => 'which is not a number' };
  }
  if (meant.sameAs || meant.items) {
    // Code among the first values is a sign that the call gives a sampler, and not its value.
    const isItem = (value: unknown) => [...(meant.items?.values() ?? [])].includes(value);
    const isPlain = (value: unknown) =>
      value !== undefined && typeof value !== 'function' && !hasMethods(value);
    return {
      accepts: (value) => !isFirst || isItem(value) || isPlain(value),
      problem: () => 'which is not one of the values',
    };
  }
  const onlyWords = [...(meant.weights?.keys() ?? [])].every((word) => Number.isNaN(Number(word)));
  return {
    accepts: (value) =>
      !isFirst || isWord(value) || value === null || (!onlyWords && NUMBERS.accepts(value)),
    problem: () => 'which is not one of the values that have weights',
  };
}

const NAMES: Record<string, RegExp | undefined> = {
  normal: /(?<!log_?)normal|gauss|randn/i,
  lognormal: /log_?normal/i,
  exponential: /exp/i,
  shuffle: /shuffl|permut/i,
  weights: /weight|pick|choose|choice|loot|drop/i,
  dice: /roll|dice/i,
  t: /^t$|student/i,
  chisquare: /chi/i,
};

export const isNamedFor = ({ name }: Distribution, key: PropertyKey): boolean =>
  (NAMES[name] ?? new RegExp(name, 'i')).test(String(key));
