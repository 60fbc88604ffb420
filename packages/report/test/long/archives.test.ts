import { zipSync } from 'fflate';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { runBattery } from '../../src/index.js';
import { readNumbers } from '../../src/input.js';
import { read } from '../reading.js';

test('an archive that expands without end is an error', async () => {
  const archive = gzipSync(Buffer.alloc(2 ** 25, '\n'));
  const judged = readNumbers([archive], { finite: true }).then(runBattery);
  await expect(judged).rejects.toThrow(/expands more than/);
});

test('a workbook that unpacks past the limit is refused', async () => {
  const parts = { 'xl/workbook.xml': new Uint8Array(1), 'xl/worksheets/sheet1.xml': new Uint8Array(2 ** 28) };
  await expect(read(zipSync(parts, { level: 1 }))).rejects.toThrow(/more than 256 MiB/);
});
