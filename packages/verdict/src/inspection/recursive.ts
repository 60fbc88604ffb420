import { equivalentMrg, mrgSpectralTest } from '@prng/analysis';
import { OptionError, type RecursiveTransition } from '@prng/core';
import { lcm } from '@prng/core/integers';
import { mrgPeriod } from '@prng/lcg/period';
import { PROBABLE_PRIMES } from './congruence.js';
import type { Findings } from './findings.js';
import type { InspectOptions } from './options.js';
import { latticeWarnings } from './warnings.js';

/** The least common multiple, unless one of them is unknown. */
const commonPeriod = (periods: (bigint | null)[]) =>
  periods.reduce((all, one) => all && one && lcm(all, one));

export function inspectRecursive(
  { components }: RecursiveTransition,
  options: InspectOptions,
): Findings {
  const stray = (['stride', 'latticeModulus'] as const).find((key) => options[key] !== undefined);
  if (stray) throw new OptionError((spell) => `${spell(stray)} applies to an LCG, not to an MRG`);
  const { factors, dimensions } = options;
  const proofs = components.map((component) =>
    mrgPeriod(component, { factors, words: component.state }),
  );
  const verdicts = proofs.map(({ maximal }) => maximal);
  const maximalPeriod = verdicts.includes(false) ? false : verdicts.every(Boolean) || null;
  const equivalent = equivalentMrg(components);
  const spectral = mrgSpectralTest(equivalent, { dimensions });
  if (components.length > 1) {
    spectral.notes.push(
      `These are the figures of the equivalent MRG, modulo the product of the moduli, ${equivalent.m}, with the multipliers ${equivalent.a.join(', ')}. The outputs differ from its floats only by a small rounding, and so lie near its planes and not on them.`,
    );
  }
  return {
    period: commonPeriod(proofs.map(({ period }) => period)),
    maximalPeriod,
    longestPeriod: commonPeriod(proofs.map(({ longest }) => longest)),
    isPurelyPeriodic: proofs.every(({ longest }) => longest !== null),
    figures: { spectral },
    reasons: { period: proofs.flatMap(({ reasons }) => reasons).join('; ') || undefined },
    structure: [],
    warnings: latticeWarnings(spectral),
    notes: [
      ...(components.length > 1
        ? ['The spectral test is that of the equivalent MRG, modulo the product of the moduli.']
        : []),
      ...(proofs.some(({ probablePrimes }) => probablePrimes) ? [PROBABLE_PRIMES] : []),
      ...(maximalPeriod
        ? []
        : ['The lattice is that of all cycles together, not of this seed alone.']),
    ],
  };
}
