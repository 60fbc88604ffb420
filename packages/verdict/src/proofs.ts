// A report's theory: what follows from a generator's parameters, and what its numbers show.
import { valuesForRecurrences } from '@prng/analysis';
import type { CongruentialTransition } from '@prng/core';
import type { ExactValues, Places, Selection, Trial } from '@prng/tests';
import { noFindings } from './inspection/findings.js';
import { findingsOf } from './inspection/inspection.js';
import type { InspectOptions } from './inspection/options.js';
import { Recoverer, type Recovery, testedStructure, withStructure } from './recovery/recover.js';
import type { Subject } from './sources/source.js';

export interface Proofs {
  /** How many of the first values the run must keep for them, and what it does with those. */
  keep: number;
  onKept(kept?: ExactValues): void;
  onLater(places: Places): void;
  /** The LCG that the kept values were found to follow, if they show all its parameters. */
  recoveredLcg(): CongruentialTransition | undefined;
  /** Without a trial, it gives what follows from the parameters alone. */
  after(trial?: Trial): Recovery;
}

/** Parameters are proved at once. The numbers are searched for whatever those do not explain. */
export function prove(
  { known, stream, streams = 1 }: Subject,
  options: InspectOptions & Pick<Selection, 'expect'>,
  onProgress: (share: number) => void,
): Proofs {
  const keep = valuesForRecurrences(options);
  const proved = known && { ...findingsOf(known, options, onProgress), lattice: known.description };
  if (streams > 1) proved?.notes.push('What is proved is proved of the first stream alone.');
  const bitsAreExplained = proved?.structure.some(({ kind }) => kind === 'linear');
  const isProvedLcg = proved?.structure.some(({ kind }) => kind === 'congruential');
  const search = bitsAreExplained ? { ...options, maxDegree: 1 } : options;

  // The deep battery asks at every length, and mostly with the same first values.
  let last: { count: number; recoverer: Recoverer } | undefined;
  const recovered = (kept?: ExactValues): Recovery => {
    if (stream.draws) return noFindings('draws are not in the order in which they were made');
    if (!kept) {
      const isUniform = !(stream.expect ?? stream.holdsCounts ?? options.expect);
      return noFindings(
        isUniform
          ? 'there are too few values to show a recurrence'
          : 'a recurrence is sought only in a stream of uniform values',
      );
    }
    const count = kept.values.length;
    if (last?.count !== count) last = { count, recoverer: new Recoverer(kept, search) };
    return last.recoverer.recovery;
  };
  return {
    keep,
    onKept: recovered,
    onLater: (places) => last?.recoverer.push(places),
    recoveredLcg() {
      const { lattice, structure = [] } = last?.recoverer.recovery ?? {};
      const isKnown = structure.some(
        (found) => found.kind === 'congruential' && found.increment !== null,
      );
      return isKnown && lattice?.transition.kind === 'congruential'
        ? lattice.transition
        : undefined;
    },
    after(trial) {
      if (!trial) return proved ?? recovered();
      // At an early look only the cause is wanted, and no recurrence in its numbers explains more than an LCG.
      const recovery = recovered(trial.look && isProvedLcg ? undefined : trial.kept);
      const found = withStructure(recovery, stream.draws ? [] : testedStructure(trial));
      return proved ? withStructure(proved, found.structure) : found;
    },
  };
}
