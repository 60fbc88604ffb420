// `assertDistribution` at its default size, alone and beside the copy that an earlier release's command uses.
import { type Case, here, Missing, numbersFrom } from '../cases/case.js';
import { releasedCommand } from '../release.js';
import { type Row, row } from './row.js';

function release(): string {
  const command = releasedCommand();
  if (command) return command;
  throw new Missing('prng-release is not on the path');
}

function assertion(label: string, command: () => string, expectation: string): Case {
  const run = () =>
    numbersFrom(process.execPath, [here('assertion-process.js'), command(), expectation]);
  return { label, unit: 'seconds', samples: () => Array.from({ length: 7 }, run).flat() };
}

export const ASSERTIONS_BESIDE_RELEASE: Row[] = [
  'dice:d6',
  'weights:coin=95,gem=5',
  'uniform',
  'normal',
  'shuffle',
].map((expectation) =>
  row(
    `an assertion of \`${expectation}\``,
    assertion('ours', () => here('../../cli/dist/prng.cjs'), expectation),
    assertion('`prng-release`', release, expectation),
  ),
);

export const ASSERTIONS: Row[] = ASSERTIONS_BESIDE_RELEASE.map(({ work, ours }) => row(work, ours));
