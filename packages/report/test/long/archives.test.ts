import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { runBattery } from '../../src/index.js';
import { readNumbers } from '../../src/input.js';

test('an archive that expands without end is an error', async () => {
  const archive = gzipSync(Buffer.alloc(2 ** 25, '\n'));
  const judged = readNumbers([archive], { finite: true }).then(runBattery);
  await expect(judged).rejects.toThrow(/expands more than/);
});
