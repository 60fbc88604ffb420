import { runBattery } from '@prng/verdict';
import { describe, expect, test } from 'vitest';
import { read, valuesOf } from '../reading.js';
import { WRITERS } from '../writers.js';

describe.each(Object.entries(WRITERS))('%s', (kind, writers) => {
  test.each(writers)('%s, beyond the head', async (_name, write, options) => {
    const values = valuesOf(kind, 1, kind === 'coins' || kind === 'dice' ? 72_000 : 9000);
    const only = { only: 'frequency' };
    const { results } = await read(write(values), { ...options, ...only }, 4099);
    expect(results).toEqual((await runBattery(values, only)).results);
  });
});
