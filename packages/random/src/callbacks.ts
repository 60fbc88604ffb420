// People pass a method as a callback, and then it gets a value, an index and maybe a list. Or they pass
// it a size, as NumPy takes. Neither may be mistaken for a parameter, and a size may not be ignored.

let nextIndex = 0;

/** `Array.from` passes no list. Its index is told from a size by counting up from 0, call by call. */
export function isIndex(value: unknown): boolean {
  if (value !== 0 && value !== nextIndex) return false;
  nextIndex = value + 1;
  return true;
}

export function tooManyArguments(): TypeError {
  return new TypeError(
    'too many arguments: for n values, write Array.from({ length: n }, () => random.int(1, 6))',
  );
}
