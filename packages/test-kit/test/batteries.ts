import { testStream } from '@prng/tests';

/** The result of a battery at each length at which it judges, with that length. */
export async function resultsOn(batches, { range, bits, ...options } = {}) {
  const results = [];
  for await (const { result, bytes, values } of testStream({ batches, range, bits }, options)) {
    results.push({ result, bytes, values });
  }
  return results;
}

export async function lastResultOn(batches, options) {
  return (await resultsOn(batches, options)).at(-1).result;
}
