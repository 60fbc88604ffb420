// What tables of any format share: telling an index, and naming several columns.

/** Whether these are whole numbers that rise by one step, as those of rows do. */
export function countsUp(numbers: number[]): boolean {
  const step = numbers[1] - numbers[0];
  return (
    numbers.length >= 8 &&
    Number.isInteger(step) &&
    step > 0 &&
    numbers.every((number, i) => number === numbers[0] + i * step)
  );
}

/**
 * The columns, from 0, of a range such as `2-7` or `b1:b6`, or of a list such as `a,c`. `indexOf` gives
 * that of one title or number, or -1.
 */
export function rangeOfColumns(
  wanted: string,
  indexOf: (name: string) => number,
): number[] | undefined {
  const parts = wanted.split(',').map((part) => {
    const single = indexOf(part.trim());
    if (single >= 0) return [single];
    const [first, last = -1, extra] = part.split(/\.\.|[-:]/).map((end) => indexOf(end.trim()));
    if (first < 0 || last < first || extra !== undefined) return undefined;
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
  const indexes = parts.flatMap((part) => part ?? []);
  const isValid = !parts.includes(undefined) && new Set(indexes).size === indexes.length;
  return isValid && indexes.length > 1 ? indexes : undefined;
}
