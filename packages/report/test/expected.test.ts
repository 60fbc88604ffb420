import { fisherYates, LOOT, normal, pickOf, sampleOf, uniformsOf } from '@prng/test-kit/variates';
import { expect, test } from 'vitest';
import { reportPage } from '../src/html.js';
import { report } from '../src/index.js';
import { readNumbers } from '../src/input.js';

const ofText = async (text, options = {}) =>
  report(await readNumbers(new TextEncoder().encode(text), options), options);
const figuresOf = ({ results }) =>
  results.map(({ test, statistic, value }) => [test, statistic, value]);

const weights = { 'gold coin': 600, Herb: 399, none: 0.5, relic: 0.5 };
const loot = sampleOf('files', 600, pickOf(weights)).with(300, 'relic');

test.each([
  ['lines', loot.join('\n')],
  ['lines under a title', `drop\r\n${loot.join('\r\n').toUpperCase()}\r\n`],
  [
    'a table',
    `turn,item,gold\n${loot.map((item, i) => `${i},"${item}",${(i * i) % 7}`).join('\n')}`,
  ],
  ['JSON', JSON.stringify(loot)],
  ['records', JSON.stringify(loot.map((item) => ({ item })))],
])('words in %s are judged as their list is', async (_name, text) => {
  const options = { expect: { weights } };
  expect(figuresOf(await ofText(text, options))).toEqual(figuresOf(await report(loot, options)));
});

test('a word without a weight fails, with its line', async () => {
  const { verdict, summary } = await ofText(loot.with(41, 'sword').join('\n'), {
    expect: { weights },
  });
  expect([verdict, summary.reasons[0]]).toEqual([
    'fail',
    expect.stringMatching(/ine 42, value 42: "sword" cannot come/),
  ]);
});

test('symbols keep their names, with weights or without', async () => {
  const bytes = new TextEncoder().encode(sampleOf('symbols', 2000, pickOf(LOOT)).join('\n'));
  expect((await report(await readNumbers(bytes), { expect: { weights: LOOT } })).verdict).toBe(
    'pass',
  );
  expect((await report(await readNumbers(bytes))).deviations[0]).toMatchObject({
    value: 'coin',
    expected: 400,
  });
});

const shuffles = sampleOf('rows', 300, (u) => fisherYates(u, 5));
const letters = shuffles.map((row) => row.map((item) => 'abcde'[item - 1]));

test.each([
  ['JSON', JSON.stringify(shuffles)],
  ['lines of JSON', letters.map((row) => JSON.stringify({ order: row })).join('\n')],
  ['CSV', shuffles.join('\n')],
  [
    'a table with titles and an index',
    `run;p;q;r;s;t\n${shuffles.map((row, i) => [i, ...row].join(';')).join('\n')}`,
  ],
  ['words', letters.map((row) => row.join(' ')).join('\n')],
  ['strings', letters.map((row) => row.join('')).join('\n')],
])('rows in %s are taken as shuffles without being asked', async (_name, text) => {
  expect(figuresOf(await ofText(text))).toEqual(
    figuresOf(await report(shuffles, { expect: 'shuffle' })),
  );
});

test('so are lists, and code that gives or takes them', async () => {
  const u = uniformsOf('code');
  const inPlace = (a) => {
    for (let i = a.length - 1; i > 0; i--) {
      const j = Math.floor(u() * i);
      [a[i], a[j]] = [a[j], a[i]];
    }
  };
  const reports = await Promise.all(
    [shuffles, () => fisherYates(u, 5), inPlace].map((source) => report(source, { limit: 300 })),
  );
  expect(reports.map(({ verdict, results }) => [verdict, results[0].test])).toEqual([
    ['pass', 'shuffle'],
    ['pass', 'shuffle'],
    ['fail', 'shuffle'],
  ]);
  expect(reports[2].call).toBe('inPlace([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])');
});

test('the method that is named for the distribution is called', async () => {
  const u = uniformsOf('methods');
  const rng = {
    random: u,
    gaussian: () => normal(u),
    shuffle: (items) => fisherYates(u, items.length),
  };
  const calls = await Promise.all(
    ['normal', 'shuffle', undefined].map((expected) =>
      report(rng, { expect: expected, limit: 500 }),
    ),
  );
  expect(calls.map(({ call, verdict }) => `${call.split('(')[0]} ${verdict}`)).toEqual([
    'rng.gaussian pass',
    'shuffle pass',
    'rng.random pass',
  ]);
  await expect(report('pcg32', { expect: 'normal' })).rejects.toThrow(
    /applies to code and to data/,
  );
  await expect(report(u, { expect: 'normal', bits: 8 })).rejects.toThrow(/states the range too/);
});

const FACES = [160, 171, 158, 166, 163, 282];
const rows = (write) => FACES.map((count, i) => write(i + 1, count)).join('\n');

test.each([
  ['CSV', `face,count\n${rows((face, count) => `${face},${count}`)}\ntotal,1100`],
  ['the output of uniq -c', rows((face, count) => `    ${count} ${face}`)],
  ['two rows', `1;2;3;4;5;6\n${FACES.join(';')}`],
  ['an object', `{${rows((face, count) => `"${face}": ${count}`).replaceAll('\n', ',')}}`],
  ['records', rows((face, count) => JSON.stringify({ count, face }))],
])('counts in %s show their fit, and not their order', async (_name, text) => {
  const { verdict, deviations, results, explanation } = await ofText(text, { counts: true });
  expect([verdict, deviations]).toEqual([
    'fail',
    [{ value: 6, observed: 282, expected: expect.closeTo(1100 / 6) }],
  ]);
  // SciPy's chisquare gives 64.28.
  expect(results[0].value).toBeCloseTo(64.28, 1);
  expect(explanation).toMatch(/order.*could not be tested/);
});

test('counts can be a Map or an object, and a value that is left out never came', async () => {
  expect((await report(LOOT, { counts: true, expect: { weights: LOOT } })).verdict).toBe('pass');
  const { deviations } = await report(new Map([1, 2, 3, 5, 6].map((face) => [face, 100])), {
    counts: true,
  });
  expect(deviations[0]).toMatchObject({ value: 4, observed: 0 });
  await expect(ofText('a,1\nb,-2', { counts: true })).rejects.toThrow(/line 2: -2 is not a count/);
});

test("the page draws what came beside what was expected, and users' words stay text", async () => {
  const hostile = { '<script>': 1, '\x1b[31m': 1 };
  const pages = await Promise.all(
    [
      report(sampleOf('page', 500, pickOf({ ...hostile, '<script>': 4 })), {
        expect: { weights: hostile },
      }),
      report(sampleOf('page', 500, normal), { expect: 'normal' }),
      report(shuffles),
    ].map(async (result) => reportPage(await result)),
  );
  expect(pages).toEqual(
    ['each value came', 'The quantiles', 'each item was in each place'].map((label) =>
      expect.stringContaining(label),
    ),
  );
  expect([pages[0].includes('<script'), pages[0].includes('\x1b')]).toEqual([false, false]);
});
