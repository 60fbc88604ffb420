import { expect, test } from 'vitest';
import { commandLine } from '../run.js';

const { prng, lines, expectRefusal } = commandLine();

test("jumps, and other libraries' seedings", () => {
  expect(lines('generate mt19937 --seed 5489 --skip 2^128 -n 1')).toEqual(['1297186950']);
  expect(lines('generate mt19937 --seeding python --seed 2^32 -n 1 --format float')).toEqual([
    '0.11299430095636409',
  ]);
  expect(lines('generate r250 --seeding gsl --seed 42 -n 1')).toEqual(['2734351304']);
  expectRefusal('generate tt800 --seeding python', /is for mt19937, not tt800/);
});

test('a saved state continues the stream, and serves no other generator', () => {
  const first = lines('generate tt800 --seed 3 -n 4 --save-state state.json');
  const second = lines('generate tt800 --state state.json -n 4 --save-state state.json');
  expect([...first, ...second, ...lines('generate tt800 --state state.json -n 4')]).toEqual(
    lines('generate tt800 --seed 3 -n 12'),
  );
  expectRefusal('generate t800 --state state.json', /another generator than t800/);
  expectRefusal('generate minstd --state state.json', /belongs to @prng\/tgfsr/);
  expectRefusal('generate tt800 --state absent.json', /cannot read absent.json/);
  expectRefusal('generate tt800 --state state.json --seed 1', /cannot be used with/);
  expectRefusal('generate tt800 --format raw --save-state state.json', /needs -n/);
});

test("--format bits gives a register's serial bits, and is refused for other generators", () => {
  const { stdout } = prng('generate lfsr:poly=PRBS7 --seed 127 --format bits -n 14');
  expect(stdout.split('\n').join('')).toBe('00000010000011');
  expectRefusal('generate mt19937 --seed 1 --format bits', /lfsr/);
});
