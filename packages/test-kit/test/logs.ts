import { inspect } from '@prng/verdict';

/** `inspect` on data, for a test that is not about its seed. To try the default seeds takes seconds. */
export const inspectLog = (values, options) =>
  inspect(values, { ...options, seeds: { min: 0, max: 0 } });
