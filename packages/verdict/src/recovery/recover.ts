// Theory for a function or for data: it is applied to the recurrence that the numbers follow.
import { findRecurrences, fitStates, type Recurrences } from '@prng/analysis';
import type { Description } from '@prng/core';
import { exponents } from '@prng/gf2';
import {
  type ExactValues,
  type Places,
  type Rule,
  runTests,
  type Structure,
  type Trial,
  withoutImplied,
} from '@prng/tests';
import { Followers, TEST_TRAITS } from '@prng/tests/internal';
import { type Findings, noFindings } from '../inspection/findings.js';
import type { InspectOptions } from '../inspection/options.js';
import { capitalised } from '../text/structure.js';
import { congruenceFindings, congruenceStructure } from './congruence.js';
import { linearFindings } from './linear.js';
import { NoisyBits } from './noisy-bits.js';
import { placesOf, ruleOfBits, ruleOfCycle, ruleOfLags, ruleOfLcg } from './rules.js';
import { laggedIdentity } from './well-known.js';

export interface Recovery extends Findings {
  /** For the pictures of a lattice. */
  lattice?: Pick<Description, 'transition' | 'output'>;
}

/** The tests that find structure which the search itself does not, or find it in more values. */
export const STRUCTURE_TESTS = [...TEST_TRAITS].flatMap(([name, { findsStructure }]) =>
  findsStructure ? [name] : [],
);

/** Those that run on the kept values, if the battery has left them out. */
const ALWAYS_SOUGHT = [...TEST_TRAITS].flatMap(([name, { findsStructure }]) =>
  findsStructure === 'always' ? [name] : [],
);

/** The structure that the tests found. */
export function testedStructure({ result: { results, structure }, kept }: Trial): Structure[] {
  const only = ALWAYS_SOUGHT.filter((name) => !results.some(({ test }) => test === name));
  if (!kept || only.length === 0) return structure;
  return [...structure, ...runTests(kept.values, { only, range: kept.range }).structure];
}

/** A source may change, or be seeded anew, within the kept values. Shorter starts then still show its rule. */
const SHORTER_STARTS = [8192, 1024];

/** Up to here the search by lattices may lack values, and whole states are solved for directly. */
const MOST_IN_A_HANDFUL = 256;

const startOf = (kept: ExactValues, count: number): ExactValues => ({
  ...kept,
  values: kept.values.subarray(0, count),
});

/** No generator takes more steps to reach its cycle. */
const LONGEST_RUN_IN = 128;

/** A factor x^k says that the first k values are no part of the recurrence, as before a new seed. */
function lateStartOf({ linear: [least] }: Recurrences): number {
  const skipped = least ? (exponents(least.polynomial).at(-1) as number) : 0;
  return skipped > LONGEST_RUN_IN ? skipped : 0;
}

function search(kept: ExactValues, { maxDegree }: InspectOptions): Recurrences {
  const find = (count: number, skipsCongruence?: boolean) =>
    findRecurrences(startOf(kept, count).values, { range: kept.range, maxDegree, skipsCongruence });
  let found = find(kept.values.length);
  const lateStart = lateStartOf(found);
  const { linear, lagged } = lateStart > 0 ? find(lateStart, true) : found;
  // A register's next contents are nearly half or twice its last, but its recurrence is the better account.
  const isRegister = !found.congruence?.model && linear[0]?.bits.length === found.wordBits;
  if (isRegister) found = { ...found, congruence: null };
  if (linear.length > 0) return { ...found, linear, lagged: found.lagged ?? lagged };
  for (const count of SHORTER_STARTS.filter((length) => length < kept.values.length)) {
    if (found.cycle || found.congruence || found.lagged || found.linear.length > 0) break;
    found = { ...find(count, true), cycle: null };
  }
  return found;
}

/** What the first values of a stream show, as far as all its values bear that out. */
export class Recoverer {
  readonly #kept: ExactValues;
  readonly #options: InspectOptions;
  readonly #found: Recurrences;
  readonly #followers = new Followers();
  readonly #noisyBits: NoisyBits | undefined;
  #theory: Recovery | undefined;

  constructor(kept: ExactValues, options: InspectOptions) {
    this.#kept = kept;
    this.#options = options;
    this.#found = search(kept, options);
    this.#noisyBits = NoisyBits.of(kept);
    const fit =
      !this.#found.congruence && kept.values.length <= MOST_IN_A_HANDFUL
        ? fitStates([...kept.values])
        : undefined;
    if (fit && 'model' in fit) {
      const { model } = fit;
      this.#found.congruence = {
        model,
        modulus: model.m,
        multiplier: model.a,
        relation: [],
        runIn: 0,
        hasKnownIncrement: true,
      };
      return;
    }
    const { cycle, congruence, lagged, linear } = this.#found;
    if (fit && !cycle) {
      const text = `if these are the whole states of an LCG, about ${fit.moreNeeded} more would settle it`;
      this.#theory = { ...noFindings(text), notes: [`${capitalised(text)}.`] };
    }
    if (!cycle && !congruence && !lagged && linear.length === 0) return;
    const first = placesOf(kept);
    const follow = (recurrence: object, rule: Rule) =>
      this.#followers.follow(recurrence, rule, [first]);
    if (cycle) follow(cycle, ruleOfCycle(cycle, first));
    if (lagged) follow(lagged, ruleOfLags(lagged, kept));
    if (congruence) {
      const { holdsFor } = follow(congruence, ruleOfLcg(congruence, kept, first));
      // The values that do not follow it have hidden some of its parameters.
      const better =
        holdsFor &&
        findRecurrences(startOf(kept, holdsFor).values, { range: kept.range, maxDegree: 1 })
          .congruence;
      if (better) {
        this.#followers.forget(congruence);
        this.#found.congruence = better;
        follow(better, ruleOfLcg(better, kept, first));
      }
    }
    // An LCG implies the recurrences of its bits.
    for (const recurrence of congruence?.model ? [] : linear)
      follow(recurrence, ruleOfBits(recurrence, kept));
  }

  push(places: Places): void {
    this.#followers.push(places);
    this.#noisyBits?.push(places);
  }

  #hasBroken(recurrence: object | null): boolean {
    return recurrence !== null && this.#followers.extentOf(recurrence)?.holdsFor !== undefined;
  }

  #prove(): Recovery {
    const [kept, found] = [this.#kept, this.#found];
    const count = kept.values.length.toLocaleString('en');
    const ofCongruence =
      found.congruence && congruenceFindings(found.congruence, kept, this.#options);
    const ofBits = found.linear.length > 0 ? linearFindings(found, kept, this.#options) : null;
    const theory = ofCongruence ?? ofBits;
    if (!theory) return noFindings(`no recurrence that shows it was found in ${count} values`);
    const origin =
      'The recurrence was recovered from the first values, and holds for all that were read. What is proved is proved of it.';
    return {
      ...theory,
      structure: [...(ofCongruence?.structure ?? []), ...(ofBits?.structure ?? [])],
      notes: [origin, ...theory.notes],
    };
  }

  /** Where a recurrence stops holding, it is named with its extent, and nothing is proved of the whole. */
  #broken(): Recovery {
    const { congruence, linear } = this.#found;
    const followed = linear.filter((recurrence) => this.#followers.extentOf(recurrence));
    const structure: Structure[] = [
      ...(congruence
        ? [
            {
              ...congruenceStructure(congruence, this.#kept),
              ...this.#followers.extentOf(congruence),
            },
          ]
        : []),
      ...followed.map((recurrence) => ({
        kind: 'linear' as const,
        degree: recurrence.degree,
        bits: recurrence.bits,
        ...this.#followers.extentOf(recurrence),
      })),
    ];
    return { ...noFindings('no one recurrence holds for all the values'), structure };
  }

  get recovery(): Recovery {
    const withErrors = this.#noisyBits?.findings(this.#options);
    if (withErrors) return withErrors;
    const { cycle, congruence, lagged, linear } = this.#found;
    const startsLate = !congruence && lateStartOf(this.#found) > 0;
    const isBroken =
      startsLate || [congruence, lagged, ...linear].some((found) => this.#hasBroken(found));
    if (!isBroken) this.#theory ??= this.#prove();
    const theory = isBroken ? this.#broken() : (this.#theory as Recovery);
    const structure: Structure[] = [
      ...(cycle && !this.#hasBroken(cycle) ? [{ kind: 'cycle' as const, ...cycle }] : []),
      ...(lagged
        ? [
            {
              kind: 'lagged' as const,
              ...lagged,
              ...laggedIdentity(lagged),
              ...this.#followers.extentOf(lagged),
            },
          ]
        : []),
      ...theory.structure,
    ];
    return { ...theory, structure };
  }
}

const ORDER: Structure['kind'][] = ['cycle', 'congruential', 'lagged', 'linear', 'rank', 'carry'];

/** Adds what has been found besides. A cycle settles the period, whatever else is known. */
export function withStructure(recovery: Recovery, more: Structure[]): Recovery {
  const known = recovery.structure;
  const linearBits = known.flatMap((found) => (found.kind === 'linear' ? found.bits : []));
  const isNew = (found: Structure) =>
    found.kind === 'linear'
      ? !found.bits.some((bit) => linearBits.includes(bit))
      : !known.some(({ kind }) => kind === found.kind);
  const structure = [
    ...known,
    ...withoutImplied([...known, ...more]).filter((found) => more.includes(found) && isNew(found)),
  ].sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
  const [first] = structure;
  if (first?.kind !== 'cycle' || recovery.period !== null) return { ...recovery, structure };
  const reasons = { ...recovery.reasons, period: 'the values were seen to repeat' };
  return { ...recovery, structure, period: BigInt(first.length), reasons };
}
