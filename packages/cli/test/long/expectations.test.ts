import { bagOf, differentOf, normal, sampleOf, uniformsOf } from '@prng/test-kit/variates';
import { expect, test } from 'vitest';
import { commandLine } from '../run.js';

const { json, write, expectRefusal } = commandLine();
const writeLines = (name, values) => write(name, values.join('\n'));

writeLines('old.txt', sampleOf('old', 2000, normal));
writeLines('new.txt', sampleOf('new', 2000, normal));
writeLines(
  'wide.txt',
  sampleOf('wide', 2000, (u) => 1.5 * normal(u)),
);
writeLines(
  'halves.txt',
  sampleOf('halves', 2000, (u) => Math.round(2 * normal(u)) / 2),
);
writeLines('bag.txt', Array.from({ length: 2100 }, bagOf([...'IJLOSTZ'])(uniformsOf('bag'))));
writeLines(
  'draws.csv',
  sampleOf('draws', 300, (u) => differentOf(u, 3, 5000)),
);

const BAG = '--input bag.txt --expect weights:I=1,J=1,L=1,O=1,S=1,T=1,Z=1';

test.each([
  ['--input new.txt --expect same-as:old.txt', 'pass'],
  ['--input wide.txt --expect same-as:old.txt', 'fail'],
  ['--input halves.txt --expect normal --step 0.5', 'pass'],
  [`${BAG} --no-independent`, 'pass'],
  [BAG, 'fail'],
])('test %s gives %s', (args, verdict) => expect(json(`test ${args}`).verdict).toBe(verdict));

test('every row of samples is read, though the first shares no item with the others', () => {
  const { verdict, results } = json('test --input draws.csv --expect sample:n=5000');
  expect([verdict, results[0].valuesRead]).toEqual(['pass', 300]);
});

test.each([
  ['test --input new.txt --step 0.5', /--step needs --expect/],
  ['test --input new.txt --expect same-as:none.txt', /cannot read none.txt/],
  ['test --input new.txt --expect same-as:draws.csv', /one plain list/],
  ['report --input new.txt --expect same-as:old.txt --html old.txt', /would overwrite/],
])('%s is refused', (args, message) => expectRefusal(args, message));
