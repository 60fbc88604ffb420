// `assertDistribution` at its default size, beside the copy that an earlier release's command uses.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { type Case, here, Missing, numbersFrom } from '../cases/case.js';
import { type Row, row } from './row.js';

function releasedCommand(): string {
  const { status, stdout } = spawnSync('bash', ['-c', 'command -v prng-release'], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Missing('prng-release is not on the path');
  return realpathSync(stdout.trim());
}

function assertion(label: string, command: () => string, expectation: string): Case {
  const run = () =>
    numbersFrom(process.execPath, [here('assertion-process.js'), command(), expectation]);
  return { label, unit: 'seconds', samples: () => Array.from({ length: 7 }, run).flat() };
}

export const ASSERTIONS: Row[] = [
  'dice:d6',
  'weights:coin=95,gem=5',
  'uniform',
  'normal',
  'shuffle',
].map((expectation) =>
  row(
    `an assertion of \`${expectation}\``,
    assertion('ours', () => here('../../cli/dist/prng.cjs'), expectation),
    assertion('`prng-release`', releasedCommand, expectation),
  ),
);
