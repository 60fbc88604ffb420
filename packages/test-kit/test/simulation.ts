const SCALE = Number(process.env.CALIBRATION_SCALE ?? 1);

/** The size of a simulation, which CALIBRATION_SCALE multiplies. */
export const scaled = (count) => Math.ceil(count * SCALE);

/** That share of a sweep's cases, spread evenly. Sweeps with different offsets take different ones. */
export function swept(cases, offset = 0) {
  const count = Math.min(cases.length, scaled(cases.length));
  const placeOf = (i) => (offset + Math.floor((i * cases.length) / count)) % cases.length;
  return Array.from({ length: count }, (_, i) => cases[placeOf(i)]);
}
