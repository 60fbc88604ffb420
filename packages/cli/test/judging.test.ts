import { report } from '@prng/verdict';
import { expect, test } from 'vitest';
import { commandLine, unwrapped, widest } from './run.js';

const { prng, json } = commandLine();

test.each([
  ['lcg:a=23,m=10^8+1', '--seed 7 --limit 2e4', { seed: 7, limit: 2e4 }],
  ['tt800-1996', '--seeding gsl --seed 3 --limit 1e4', { seeding: 'gsl', seed: 3, limit: 1e4 }],
  [
    'complement:a=1083,m=2^16',
    '--lags 2 --only pairs --limit 1e4',
    { lags: 2, only: 'pairs', limit: 1e4 },
  ],
])('the command and the library agree on %s', async (name, flags, options) => {
  expect(json(`report ${name} ${flags}`)).toEqual(await report(name, options));
});

test.each([
  ['pcg32 --limit 1e4', 0, /pcg32 passes: no flaw was found/],
  ['tt800', 1, /tt800 is rejected.*low-weight.*x % 6.*Use xoshiro256pp/],
  ['randu --limit 1e4', 1, /rejected.*15 planes, 9x - 6y \+ z = k/],
])('report %s', (name, expectedStatus, verdict) => {
  const { status, stdout, stderr } = prng(`report ${name}`);
  expect(unwrapped(stdout)).toMatch(verdict);
  expect(stdout).toContain('predictable and not for secrets');
  expect([status, stderr, widest(stdout) <= 80]).toEqual([expectedStatus, '', true]);
});

test.each([
  ['report pcg32 --only pairs --limit 1e4', 0],
  ['report pf89 --only pairs --limit 1e4', 1],
  ['inspect lcg:a=5,c=1,m=16', 1],
])('%s ends with 0, and with --strict with %i', (args, status) => {
  expect([prng(args).status, prng(`${args} --strict`).status]).toEqual([0, status]);
});

test('threads never change a result', () => {
  const single = json('test tt403 lm --only runs,pairs --threads 1');
  expect(single.results.map(({ generator }) => generator)).toContain('lm');
  expect(json('test tt403 lm --only runs,pairs --threads 3')).toEqual(single);
});
