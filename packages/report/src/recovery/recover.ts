// Theory for a function or for data: it is applied to the recurrence that the numbers follow.
import { findRecurrences, type Recurrences } from '@prng/analysis';
import type { Description } from '@prng/core';
import { type ExactValues, runTests, type Structure, type Trial } from '@prng/tests';
import { type Findings, noFindings } from '../inspection/findings.js';
import type { InspectOptions } from '../inspection/options.js';
import { congruenceFindings } from './congruence.js';
import { linearFindings } from './linear.js';
import { laggedIdentity } from './well-known.js';

export interface Recovery extends Findings {
  /** For the pictures of a lattice. */
  lattice?: Pick<Description, 'transition' | 'output'>;
}

/** The tests that find structure which the search itself does not, or find it in more values. */
export const STRUCTURE_TESTS = ['repeated-stretch', 'carries'];

/** The structure that the tests found. Not every battery looks for the carry relation. */
export function testedStructure({ result: { results, structure }, kept }: Trial): Structure[] {
  if (!kept || results.some(({ test }) => test === 'carries')) return structure;
  return [...structure, ...runTests(kept.values, { only: 'carries', range: kept.range }).structure];
}

function theoryOf(found: Recurrences, kept: ExactValues, options: InspectOptions): Recovery {
  const { congruence, linear } = found;
  const count = kept.values.length.toLocaleString('en');
  const origin = `The recurrence was recovered from the first ${count} values. What is proved is proved of it, and holds for the source as long as that keeps to it.`;
  const ofCongruence = congruence && congruenceFindings(congruence, kept, options);
  const ofBits = linear.length > 0 ? linearFindings(found, kept, options) : null;
  const theory = ofCongruence ?? ofBits;
  if (!theory) return noFindings(`no recurrence that shows it was found in ${count} values`);
  return {
    ...theory,
    structure: [...(ofCongruence?.structure ?? []), ...(ofBits?.structure ?? [])],
    notes: [origin, ...theory.notes],
  };
}

/** All that the first values show. */
export function recover(kept: ExactValues | undefined, options: InspectOptions): Recovery {
  if (!kept) return noFindings('there are too few values to show a recurrence');
  const found = findRecurrences(kept.values, { range: kept.range, maxDegree: options.maxDegree });
  const { cycle, lagged } = found;
  const theory = theoryOf(found, kept, options);
  const structure: Structure[] = [
    ...(cycle ? [{ kind: 'cycle' as const, ...cycle }] : []),
    ...(lagged ? [{ kind: 'lagged' as const, ...lagged, ...laggedIdentity(lagged) }] : []),
    ...theory.structure,
  ];
  return { ...theory, structure };
}

const ORDER: Structure['kind'][] = ['cycle', 'congruential', 'lagged', 'linear', 'carry'];

/** Adds what has been found besides. A cycle settles the period, whatever else is known. */
export function withStructure(recovery: Recovery, more: Structure[]): Recovery {
  const known = recovery.structure;
  const linearBits = known.flatMap((found) => (found.kind === 'linear' ? found.bits : []));
  const isNew = (found: Structure) =>
    found.kind === 'linear'
      ? !found.bits.some((bit) => linearBits.includes(bit))
      : !known.some(({ kind }) => kind === found.kind);
  const structure = [...known, ...more.filter(isNew)].sort(
    (a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind),
  );
  const [first] = structure;
  if (first?.kind !== 'cycle' || recovery.period !== null) return { ...recovery, structure };
  const reasons = { ...recovery.reasons, period: 'the values were seen to repeat' };
  return { ...recovery, structure, period: BigInt(first.length), reasons };
}
