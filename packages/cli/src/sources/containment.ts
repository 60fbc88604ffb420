// Someone's file runs in our process, and must not spoil the command's output, its status or its end.
import { syncBuiltinESMExports } from 'node:module';
import { tell, writeError } from '../terminal/output.js';

export const BAD_USAGE = 2;

/** As it was before any file ran. */
export const exit: (status?: number) => never = process.exit.bind(process);

let hasRunCode = false;

function end(status: number): never {
  process.removeAllListeners('exit');
  return exit(status);
}

function refuse(problem: string): never {
  tell(`prng: ${problem}`);
  return end(BAD_USAGE);
}

/** The command writes to the descriptor itself, so all that comes through this stream is the file's. */
function writeToError(chunk: string | Uint8Array, ...rest: unknown[]): boolean {
  writeError(Buffer.from(chunk).toString());
  const callback = rest.at(-1);
  if (typeof callback === 'function') queueMicrotask(() => callback());
  return true;
}

/** Prepares for this file to run. What goes wrong from now on is put down to it. */
export function containCode(path: string): void {
  hasRunCode = true;
  process.stdout.write = writeToError;
  process.stderr.write = writeToError;
  process.exit = (status) =>
    refuse(`${path} called process.exit(${status ?? ''}): leave that out where it is imported`);
  syncBuiltinESMExports();
  process
    .removeAllListeners('uncaughtException')
    .on('uncaughtException', (error) => refuse(`${path} threw ${error}, outside any call of ours`));
  process
    .removeAllListeners('beforeExit')
    .on('beforeExit', () => refuse(`${path} waits for a promise that never settles`));
}

/** The status is the command's to set, once the code has done its work. */
export function forgetStatusOfCode(): void {
  if (hasRunCode) process.exitCode = 0;
}

/** Ends the process if code has run, since its timers or sockets would keep that alive. */
export function endIfCodeHasRun(): void {
  if (hasRunCode) end(Number(process.exitCode ?? 0));
}
