// Where in the pasted code an error lies.

/** What stack traces call the pasted code. */
export const SOURCE_NAME = 'pasted-code.js';

/** The line, from 1, of the error or else of its cause: as a parser gives it, or else the stack. */
export function lineOf(error: unknown): number | undefined {
  if (!(error instanceof Error)) return undefined;
  const { loc, stack = '', cause } = error as Error & { loc?: { line: number } };
  const [, frame] = stack.split(`${SOURCE_NAME}:`);
  const inStack = frame === undefined ? undefined : Number.parseInt(frame, 10);
  return lineOf(cause) ?? loc?.line ?? inStack;
}
