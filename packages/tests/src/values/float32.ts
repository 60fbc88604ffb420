/** Whether this is a float32, or one printed in just enough digits to tell it from its neighbours. */
export function isFloat32(value: number): boolean {
  const single = Math.fround(value);
  return (
    single === value || [6, 7, 8, 9].some((digits) => Number(single.toPrecision(digits)) === value)
  );
}

/** The decimal of six digits that gives this float32, if there is one. Every such decimal gives another. */
export function shortestFloat32(value: number): number {
  const short = Number(value.toPrecision(6));
  return Math.fround(short) === Math.fround(value) ? short : value;
}
