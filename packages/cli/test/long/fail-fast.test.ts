import { expect, test } from 'vitest';
import { commandLine, unwrapped } from '../run.js';

const { prng, json, expectRefusal } = commandLine();

const ARGS = 'randu --only triples,bit-bias --limit 2^18';

test.each([
  ['report', '', true],
  ['test', '', true],
  ['report', ' --no-fail-fast', false],
  ['report', ' --verbose', false],
  ['report', ' --html page.html', false],
  ['report', ' --verbose --fail-fast', true],
])('%s%s stops early: %s', (command, flags, stopsEarly) => {
  const { stdout, status } = prng(`${command} ${ARGS}${flags}`);
  const says = /stopped early, after [\d,]+ values.*--no-fail-fast/.test(unwrapped(stdout));
  expect([status, says]).toEqual([1, stopsEarly]);
});

test('JSON is of the full report unless it is asked to fail fast', () => {
  expect(json(`report ${ARGS}`)).not.toHaveProperty('stoppedAfter');
  expect(json(`report ${ARGS} --fail-fast`).stoppedAfter).toBe(4096);
});

test('what cannot be honoured is refused', () => {
  expectRefusal('test randu --battery deep --no-fail-fast', /leave out --no-fail-fast/);
  expectRefusal('test pcg32 --streams 2 --seed level', /--streams counts up from an integer/);
});
