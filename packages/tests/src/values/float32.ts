/** Whether this is a float32, or one printed in just enough digits to tell it from its neighbours. */
export function isFloat32(value: number): boolean {
  const single = Math.fround(value);
  // Printers differ in which way they round a tie.
  const isPrinted = (digits: number) => {
    const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
    const halfUnit = 0.500001 * 10 ** (Number(exponent) - digits + 1);
    return Number(`${mantissa}e${exponent}`) === value && Math.abs(single - value) <= halfUnit;
  };
  return single === value || [6, 7, 8, 9].some(isPrinted);
}

/** The decimal of six digits that gives this float32, if there is one. Every such decimal gives another. */
export function shortestFloat32(value: number): number {
  const short = Number(value.toPrecision(6));
  return Math.fround(short) === Math.fround(value) ? short : value;
}
