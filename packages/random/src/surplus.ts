// Arguments beyond a method's parameters. A callback gets an index there, which does no harm. But a
// size, as NumPy takes one, may not be ignored.

let nextIndex = 0;

/** An index is told from a size by counting up from 0, call by call. */
export function isIndex(value: unknown): boolean {
  if (value !== 0 && value !== nextIndex) return false;
  nextIndex = value + 1;
  return true;
}

export function refuseSurplus(): never {
  throw new TypeError(
    'too many arguments: for n values, write Array.from({ length: n }, () => random.int(1, 6))',
  );
}

/** For what follows a single parameter. */
export function checkIndex(surplus: unknown): void {
  if (surplus !== undefined && !isIndex(surplus)) refuseSurplus();
}

/** For two parameters that may both be left out. `Array.from` begins by passing (undefined, 0). */
export function checkOptionalPair(first: unknown, second: unknown, surplus: unknown): void {
  if (surplus !== undefined) refuseSurplus();
  if (first === undefined && second === 0) {
    throw new TypeError(
      'as a callback, this would take the index for its second parameter: write () => random.normal()',
    );
  }
}
