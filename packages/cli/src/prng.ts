#!/usr/bin/env node
import { endianness } from 'node:os';
import type { OptionError } from '@prng/core';
import { asFlag } from './arguments/flags.js';
import { checkValuesGiven } from './arguments/missing-values.js';
import { createProgram } from './program.js';
import { BAD_USAGE, endIfCodeHasRun } from './sources/containment.js';
import { tell } from './terminal/output.js';

function explain(error: unknown): void {
  const { code, exitCode, name, message, stack, wording } = error as Partial<OptionError> &
    Error & {
      code?: string;
      exitCode?: number;
    };
  // Status 1 is kept for rejected numbers, so even a fault of our own ends with 2.
  process.exitCode = exitCode === 0 ? 0 : BAD_USAGE;
  if (code?.startsWith('commander.')) return;
  if (name === 'RangeError' || code !== undefined) {
    // A number of hundreds of digits would bury the message.
    tell(`prng: ${(wording?.(asFlag) ?? message).replace(/(\d{20})\d{200,}/g, '$1...')}`);
  } else {
    for (const line of `prng: ${stack}`.split('\n')) tell(line);
  }
}

async function main(): Promise<void> {
  if (endianness() === 'BE') {
    throw new RangeError('this host is big-endian, and prng runs only on little-endian ones');
  }
  const program = createProgram();
  checkValuesGiven(program, process.argv.slice(2));
  await program.parseAsync();
}

main().catch(explain).then(endIfCodeHasRun);
