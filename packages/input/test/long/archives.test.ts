import { gzipSync } from 'node:zlib';
import { workbook } from '@prng/test-kit/workbooks';
import { runBattery } from '@prng/verdict';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readNumbers } from '../../src/index.js';
import { read } from '../reading.js';

test('an archive that expands without end is an error', async () => {
  const archive = gzipSync(Buffer.alloc(2 ** 25, '\n'));
  const judged = readNumbers([archive], { finite: true }).then(runBattery);
  await expect(judged).rejects.toThrow(/expands more than/);
});

test.each([
  ['xl/worksheets/sheet1.xml', 512],
  ['xl/sharedStrings.xml', 48],
])('a workbook whose %s unpacks past %i MiB is refused', async (name, limit) => {
  const parts = { 'xl/workbook.xml': new Uint8Array(1), [name]: new Uint8Array(limit * 2 ** 20) };
  await expect(read(zipSync(parts, { level: 1 }))).rejects.toThrow(`more than ${limit} MiB`);
});

test('a sheet of a million rows is read to its end', async () => {
  const rows = Array.from({ length: 1e6 }, (_, row) => [row % 6]);
  const input = await readNumbers([workbook({ Log: rows })], { finite: true });
  const { results } = await runBattery(input, { only: ['frequency'] });
  expect(results[0].valuesRead).toBe(1e6);
});
