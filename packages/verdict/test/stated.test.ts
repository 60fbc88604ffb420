// What a verdict says of a stated distribution.

import { differentOf, normal, reordered, sampleOf, uniformsOf } from '@prng/test-kit/variates';
import { expect, test } from 'vitest';
import { report } from '../src/index.js';

const limit = 1000;

test.each([undefined, 'd6', 'integers:min=1,max=6'])(
  'a value that is only suspect is named first, under %s',
  async (expected) => {
    const rolls = Array.from({ length: 300 }, (_, i) => (i < 90 ? 6 : 1 + (i % 5)));
    const { verdict, summary } = await report(reordered(uniformsOf('sixes'), rolls), {
      expect: expected,
    });
    expect([verdict, summary.reasons[0]]).toEqual([
      'suspect',
      expect.stringContaining('6 came 90 times in 300'),
    ]);
  },
);

test.each([
  ['values about 100', sampleOf('far', limit, (u) => 100 + 15 * normal(u))],
  ['a constant', new Array(limit).fill(0.25)],
])('%s are said not to be standard normal, and nothing else is', async (_name, values) => {
  const { summary, structure, results } = await report(values, { expect: 'normal' });
  expect(summary.reasons[0]).toMatch(/^The values do not have the stated distribution/);
  expect([structure, JSON.stringify(summary)]).toEqual([
    [],
    expect.not.stringMatching(/repeat|weak generator/),
  ]);
  expect(
    new Set(results.flatMap(({ test, verdict }) => (verdict === 'skipped' ? [] : test))),
  ).toEqual(new Set(['fit']));
});

test('a cycle of values that fit is still named', async () => {
  const turn = sampleOf('turn', 400, normal);
  const { structure } = await report([...turn, ...turn, ...turn], { expect: 'normal' });
  expect(structure).toMatchObject([{ kind: 'cycle', length: 400 }]);
});

test.each([
  ['drops', (items) => items.slice(1), /has 9 items, and was given 10/],
  ['replaces', (items) => items.with(0, undefined), /has undefined in place \d+, and has lost 1/],
])(
  'a shuffle that always %s an item that it was handed is rejected',
  async (name, spoil, message) => {
    const u = uniformsOf(name);
    const { summary } = await report((items) => reordered(u, spoil(items)), {
      expect: 'shuffle',
      limit,
    });
    expect(summary.reasons[0]).toMatch(message);
  },
);

test('code and arrays can give objects, samples, and values like some others', async () => {
  const u = uniformsOf('kinds');
  const items = [{ name: 'axe' }, { name: 'bow' }];
  const cases = [
    [
      () => items[Number(u() < 0.75)],
      {
        weights: new Map([
          [items[0], 1],
          [items[1], 3],
        ]),
      },
    ],
    [() => differentOf(u, 3, 10), 'sample:n=10'],
    [() => normal(u), { sameAs: () => normal(u) }],
  ];
  for (const [draw, expected] of cases) {
    for (const source of [draw, Array.from({ length: limit }, draw)]) {
      expect((await report(source, { expect: expected, limit })).verdict).toBe('pass');
    }
  }
});
