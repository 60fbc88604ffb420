import { STYLE_VALUES, STYLES } from '@prng/test-kit/styles';
import { runBattery } from '@prng/verdict';
import { expect, test } from 'vitest';
import { commandLine } from '../run.js';

const { json, write } = commandLine();

function endingOf(code) {
  if (/: number/.test(code)) return 'ts';
  return /exports/.test(code) ? 'cjs' : 'mjs';
}

test.each(STYLES)(
  '%s gets the verdict of its bare stream',
  async (_style, code, call, bare, verdict) => {
    const file = `rng.${endingOf(code)}`;
    write(file, code);
    const result = json(`test ${file} --limit ${STYLE_VALUES}`);
    expect(result.call).toEqual(typeof call === 'string' ? call : expect.stringMatching(call));
    const expected = await runBattery(Array.from({ length: STYLE_VALUES }, bare(result.call)));
    expect(result.results).toEqual(expected.results);
    expect(result.verdict).toBe(verdict);
  },
);
