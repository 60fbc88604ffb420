import { expect, test } from 'vitest';
import { parseInteger } from '../src/arguments/integer.js';
import { parseSeed } from '../src/arguments/values.js';
import { parseSubject } from '../src/generators/subject.js';
import { integerText } from '../src/terminal/figures.js';

test.each([
  '2147483647',
  '0x7fffffff',
  '0X7FFF_FFFF',
  '2^31-1',
  '2**31 - 1',
  '2_147_483_647',
  '2,147,483,647',
  '2.147483647e9',
  '2*(2^30)-1',
  '2^32-2^31-1',
])('%s is 2^31 - 1', (text) => expect(parseInteger(text)).toBe(2147483647n));

test.each(['', '1.5', '1e-3', '2^-1', '12,34', '2^', '1 2', '(1', 'ten', '0x'])(
  '"%s" is refused',
  (text) => {
    expect(() => parseInteger(text)).toThrow(/must be a whole number/);
  },
);

test.each(['2^99999999999', '1e99999999999', '9^9^9^9'])('%s is refused at once', (text) => {
  expect(() => parseInteger(text)).toThrow(/too large/);
});

test('a seed is an integer if it reads as one, and otherwise text', () => {
  expect(['42', '2^32', '1e6', 'run 7', '2024-01-05', '1.2.3'].map(parseSeed)).toEqual([
    42n,
    2n ** 32n,
    1000000n,
    'run 7',
    '2024-01-05',
    '1.2.3',
  ]);
  for (const text of ['0.5', 'NaN', 'Infinity', '']) expect(() => parseSeed(text)).toThrow(/seed/);
});

test('descriptions and names ignore letter case', () => {
  expect(parseSubject('LCG: A=16807, M=2**31 - 1').create.parameters).toEqual({
    a: 16807n,
    c: 0n,
    m: 2147483647n,
  });
  expect(parseSubject('gfsr:poly=17,3,0,w=8').create.parameters).toMatchObject({
    polynomial: 0x20009n,
    w: 8,
  });
  expect(parseSubject('gfsr:poly=x^7+x+1,w=2,init=equal-spacing').create.parameters.init).toEqual([
    0n,
    64n,
  ]);
  expect(parseSubject('MT19937_64').name).toBe('mt19937-64');
});

test.each([
  ['mt1937', /Did you mean mt19937\?/],
  ['lgc:a=1', /Did you mean lcg/],
  ['lcg:a=5', /lacks m/],
  ['lcg:a=5,m=7,q=1', /no use for q/],
  ['lcg:a=5,a=3,m=7', /a is given twice/],
  ['lcg:a=1,m=1', /from 2 to 2\^128/],
  ['lcg:', /not key=value/],
  ['tgfsr:w=32,n=25,m=7,a=1,s=7', /lacks b/],
  ['gfsr:poly=x^5000000+x+1', /limit of 4194304/],
])('%s is refused', (text, message) => expect(() => parseSubject(text)).toThrow(message));

test('large integers are shown short', () => {
  expect([2n ** 800n - 1n, 2n ** 31n - 2n, 2n ** 64n, 3n ** 200n, 114681].map(integerText)).toEqual(
    ['2^800 - 1', '2^31 - 2', '2^64', 'about 2^317.0', '114,681'],
  );
});
