import { expect, test } from 'vitest';
import { parseGenerator } from '../src/index.js';
import { integerText, parseInteger } from '../src/text.js';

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

test('descriptions and names ignore letter case', () => {
  expect(parseGenerator('LCG: A=16807, M=2**31 - 1').parameters).toEqual({
    a: 16807n,
    c: 0n,
    m: 2147483647n,
  });
  expect(parseGenerator('gfsr:poly=17,3,0,w=8').parameters).toMatchObject({
    polynomial: 0x20009n,
    w: 8,
  });
  expect(parseGenerator('gfsr:poly=x^7+x+1,w=2,init=equal-spacing').parameters.init).toEqual([
    0n,
    64n,
  ]);
  expect(parseGenerator('MT19937_64').spec).toBe('mt19937-64');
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
])('%s is refused', (text, message) => expect(() => parseGenerator(text)).toThrow(message));

test('large integers are shown short', () => {
  expect([2n ** 800n - 1n, 2n ** 31n - 2n, 2n ** 64n, 3n ** 200n, 114681].map(integerText)).toEqual(
    ['2^800 - 1', '2^31 - 2', '2^64', 'about 2^317.0', '114,681'],
  );
});
