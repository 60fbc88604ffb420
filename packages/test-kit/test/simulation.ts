const SCALE = Number(process.env.CALIBRATION_SCALE ?? 1);

/** The size of a simulation, which CALIBRATION_SCALE multiplies. */
export const scaled = (count) => Math.ceil(count * SCALE);
