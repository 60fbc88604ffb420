import { expect, test } from 'vitest';
import { fitsInLink, fragmentOf, subjectOfFragment } from '../src/page/link.js';

test('a link keeps descriptions and seeds with any characters', () => {
  const subject = {
    kind: 'generator',
    generator: 'gfsr:poly=x^521+x^489+1',
    beside: 'lcg:a=16807,m=2^31 - 1',
    settings: { seed: 'a&b #50%' },
  };
  expect(subjectOfFragment(`#${fragmentOf(subject)}`)).toEqual(subject);
});

test.each([
  { kind: 'code', code: "(a) => a + 1 // 'é' &b=#\n", settings: { expect: 'dice:2d6', seed: '1' } },
  { kind: 'numbers', numbers: '1 2\n3', settings: { column: '2', header: 'yes' } },
])('a link keeps $kind with the settings, in signs at which no program cuts it', (subject) => {
  expect(fragmentOf(subject)).toMatch(/^[\w%=&.-]+$/);
  expect(subjectOfFragment(`#${fragmentOf(subject)}`)).toEqual(subject);
});

test.each([new File(['1 2'], 'rolls.txt'), '1 '.repeat(60_000)])(
  'of a file or a long text, a link keeps only the settings',
  (numbers) => {
    const subject = { kind: 'numbers', numbers, settings: { range: '1:6' } };
    expect([fitsInLink(subject), fragmentOf(subject)]).toEqual([false, 'numbers=&range=1%3A6']);
  },
);
