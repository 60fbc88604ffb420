#!/usr/bin/env node
import { createProgram } from './program.js';
import { tell } from './terminal/output.js';

const BAD_USAGE = 2;

function explain(error: unknown): void {
  const { code, exitCode, name, message, stack } = error as Error & {
    code?: string;
    exitCode?: number;
  };
  // Status 1 is kept for rejected numbers, so even a fault of our own ends with 2.
  process.exitCode = exitCode === 0 ? 0 : BAD_USAGE;
  if (code?.startsWith('commander.')) return;
  const expected = name === 'RangeError' || code !== undefined;
  tell(`prng: ${expected ? message.replace(/(\d{20})\d{200,}/g, '$1...') : stack}\n`);
}

createProgram().parseAsync().catch(explain);
