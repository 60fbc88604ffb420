// Where a report's theory comes from: a generator's own parameters, or else its numbers.
import { valuesForRecurrences } from '@prng/analysis';
import type { Parts } from './assembly.js';
import { findingsOf, inspectionOf } from './inspection/inspection.js';
import type { InspectOptions } from './inspection/options.js';
import { toJson } from './json.js';
import type { Pace } from './pace.js';
import { type Recovery, recover, withTested } from './recovery/recover.js';
import type { Subject } from './sources/source.js';
import type { Trial } from './testing/trial.js';

export interface Proofs {
  /** How many of the first values the trial must keep for them. */
  keep: number;
  after(trial: Trial): Pick<Parts, 'inspection' | 'lattice'>;
}

export const NO_PROOFS: Proofs = { keep: 0, after: () => ({}) };

/** A known generator is proved at once. A stream is read only once, so its turn comes after the tests. */
export function proofsOf(subject: Subject, options: InspectOptions, pace: Pace): Proofs {
  const keep = valuesForRecurrences(options);
  if (subject.kind === 'known') {
    const inspection = toJson(inspectionOf(subject, findingsOf(subject, options, pace)));
    return { keep: 0, after: () => ({ inspection }) };
  }
  let last: { count?: number; recovery: Recovery } | undefined;
  return {
    keep,
    after(trial) {
      // The deep battery asks at every length, and mostly with the same first values.
      const count = trial.kept?.values.length;
      if (!last || last.count !== count) last = { count, recovery: recover(trial, options) };
      const recovery = withTested(last.recovery, trial.structure);
      return { inspection: toJson(inspectionOf(subject, recovery)), lattice: recovery.lattice };
    },
  };
}
