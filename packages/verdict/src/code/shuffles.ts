// A function that shuffles: it gives its own items in some order, or those that it is handed.
import { areShuffles, parseExpectation } from '@prng/tests';
import type { CheckedDraws } from './draws.js';
import { boundOf, callText, type Expression } from './expression.js';
import { type Inquiry, type Reading, readingOfCalls, varies } from './reading.js';
import { attempt, Refusal } from './refusals.js';

/** Few enough to see each of them in a picture. */
const ITEMS = Array.from({ length: 10 }, (_, i) => i + 1);

const TRIED = 64;

export function shuffleReading(code: Expression, inquiry: Inquiry, takesItems: boolean): Reading {
  const reading = readingOfCalls(
    code,
    { ...inquiry, meant: parseExpectation('shuffle') },
    {
      taken: 'a shuffle',
      caller(seed) {
        const shuffle = boundOf(code, seed);
        if (!takesItems) return shuffle;
        return () => {
          const items = [...ITEMS];
          return shuffle(items) ?? items;
        };
      },
      textOf: (seed) => callText(code, seed, takesItems ? [ITEMS] : []),
    },
  );
  return { ...reading, shuffles: true, items: takesItems ? ITEMS : undefined };
}

/** For code of which nothing is stated: the reading, if its values are plainly shuffles. */
export function evidentShuffle(
  code: Expression,
  inquiry: Inquiry,
  takesItems: boolean,
): Reading | undefined {
  const reading = attempt(() => shuffleReading(code, inquiry, takesItems));
  if (reading instanceof Refusal) return undefined;
  return varies(reading) && areShuffles((reading.drawer as CheckedDraws).peek(TRIED))
    ? reading
    : undefined;
}
