import type { Inspection, Json } from '@prng/verdict';
import { heading, wrap } from './layout.js';

type Traced = Pick<Json<Inspection>, 'origin' | 'originGuess' | 'reasons'>;

const explain = (text: string) => wrap(text, '  ');

/** Where a log came from, or why that is not known. A generator has no such section. */
export function originLines({ origin, originGuess, reasons }: Traced): string[] {
  const found = origin ?? originGuess;
  if (!found && !reasons.origin) return [];
  const why = origin ? [] : explain(`Not ${found ? 'established' : 'found'}: ${reasons.origin}.`);
  if (!found) return [...heading('Origin'), ...why];
  const needsState = found.program.includes('--state');
  return [
    ...heading('Origin'),
    ...why,
    ...explain(found.text),
    ...explain(`The next values ${origin ? 'are' : 'would be'} ${found.next.join(', ')}.`),
    ...explain(
      needsState
        ? 'To repeat the log, inspect it with --save-state start.json, and then run:'
        : 'This repeats the log:',
    ),
    // It is never broken, so that it can be copied.
    `    ${found.program}`,
  ];
}
