// Whether an early look may end a report, and what is said of one that does not.

import { valuesForRecurrences } from '@prng/analysis';
import { counted } from '@prng/core/internal';
import type { Trial } from '@prng/tests';
import type { Findings, Warning } from './inspection/findings.js';
import type { InspectOptions } from './inspection/options.js';
import type { Figures, Look } from './outcome.js';
import { type Recovery, withStructure } from './recovery/recover.js';
import type { Subject } from './sources/source.js';
import { causesOf, decidesAll } from './summary/causes.js';

/**
 * Whether more values would hardly change why it is rejected. A recurrence would be the cause of any
 * failure, so the search for one must have had all its values, or have found one that decides everything.
 */
export function isCauseKnown(report: Figures, trial: Trial, options: InspectOptions): boolean {
  if (!trial.look?.isUniform || trial.values >= valuesForRecurrences(options)) return true;
  const [{ found }] = causesOf(report);
  return !('test' in found) && decidesAll(found);
}

/** The default battery sees any cycle that is no longer than this, and gives it as the cause. */
const LONGEST_SEEN_CYCLE = 2n ** 22n;

/** A generator's proved period is that cycle, so it need not be read. A file may end before it does. */
export function withProvedCycle(findings: Recovery, { kind, streams = 1 }: Subject): Recovery {
  const { period, isPurelyPeriodic } = findings;
  const isOfValues = kind === 'generator' && streams === 1 && isPurelyPeriodic;
  if (!isOfValues || period === null || period >= LONGEST_SEEN_CYCLE) return findings;
  return withStructure(findings, [{ kind: 'cycle', length: Number(period), start: 0 }]);
}

export const earlyStopNote = (values: number): string =>
  `The tests stopped early, after ${counted(values, 'value')}, since the verdict was known.`;

/** The look in words, unless a test has failed or none could run. `proved` is what theory has shown. */
export function cleanLookOf(
  { result, values }: Trial,
  seedWarnings: Warning[],
  proved?: Findings,
): Look | undefined {
  if (result.verdict === 'fail' || result.verdict === 'skipped') return undefined;
  const findings = [
    result.structure,
    seedWarnings,
    proved?.structure ?? [],
    proved?.warnings ?? [],
  ];
  const state = findings.flat().length > 0 ? 'no test has failed' : 'nothing found';
  return { values, text: `${state} so far, in ${counted(values, 'value')}` };
}
