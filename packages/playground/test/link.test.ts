import { expect, test } from 'vitest';
import { fragmentOf, subjectOfFragment } from '../src/page/link.js';

test('a link keeps descriptions and seeds with any characters', () => {
  const subject = {
    kind: 'generator',
    generator: 'gfsr:poly=x^521+x^489+1',
    beside: 'lcg:a=16807,m=2^31 - 1',
    settings: { seed: 'a&b #50%' },
  };
  expect(subjectOfFragment(`#${fragmentOf(subject)}`)).toEqual(subject);
});

test('code gets into no link, and out of none', () => {
  expect(fragmentOf({ kind: 'code', code: '() => 1', settings: { seed: '1' } })).toBe('');
  expect(subjectOfFragment('#kind=code&code=()=>1')).toBeUndefined();
});
