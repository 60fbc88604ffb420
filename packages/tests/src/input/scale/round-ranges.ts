// The ranges that people choose, and whether a sample fills one.

/** A range is inferred only if a fair sample would come no nearer its ends at least this often. */
const PLAUSIBLE = 1e-4;

/** Whether so many fair values could stay this far from each end, as a share of the range. */
export function fills(margins: number[], count: number): boolean {
  return margins.every((margin) => margin >= 0 && (1 - margin) ** count > PLAUSIBLE);
}

/** The least number of one significant digit that is no smaller. */
export function roundedUp(value: number): number {
  const exponent = Math.floor(Math.log10(value));
  return Number(`${Math.ceil(value / 10 ** exponent)}e${exponent}`);
}

/** A range such as 0 to 100 or -1 to 1 that these reals, in rising order, fill. */
export function roundRealRange(sorted: Float64Array): { min: number; max: number } | undefined {
  const [least] = sorted;
  const greatest = sorted[sorted.length - 1];
  const max = roundedUp(Math.max(greatest, -least));
  const min = least < 0 ? -max : 0;
  const margins = [least - min, max - greatest].map((margin) => margin / (max - min));
  return fills(margins, sorted.length) ? { min, max } : undefined;
}
