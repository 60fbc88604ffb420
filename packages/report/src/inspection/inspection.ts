import type { Structure } from '@prng/tests';
import type { Pace } from '../pace.js';
import type { Subject } from '../sources/source.js';
import { inspectCongruence } from './congruence.js';
import type { Figures, Findings, Period, WarningCode } from './findings.js';
import { inspectLinear } from './linear.js';
import type { InspectOptions } from './options.js';
import { periodWarnings } from './warnings.js';

/** What theory proves of a generator. */
export interface Inspection extends Period, Figures {
  generator: string;
  parameters: object;
  /** Why each figure that is `null` is so, and why a period falls short. */
  reasons: Record<string, string | undefined>;
  /** The figures that mean nothing for this kind of generator. */
  inapplicable: (keyof Figures)[];
  /** The recurrence that its outputs follow, if they show it. */
  structure: Structure[];
  /** Weaknesses, in plain words. */
  warnings: string[];
  /** The code of each, in the same order. */
  warningCodes: WarningCode[];
  notes: string[];
}

const NO_FIGURES: Figures = {
  spectral: null,
  serialCorrelation: null,
  polynomial: null,
  equidistribution: null,
  phaseDistance: null,
};

function findingsOf(subject: Subject, options: InspectOptions, pace: Pace): Findings {
  const transition = subject.kind === 'known' ? subject.description.transition : undefined;
  if (subject.kind !== 'known' || !transition || transition.kind === 'opaque') {
    const reasons = { period: 'its recurrence is not known' };
    return {
      period: null,
      maximalPeriod: null,
      longestPeriod: null,
      figures: {},
      reasons,
      structure: [],
      warnings: [],
      notes: [],
    };
  }
  const findings =
    transition.kind === 'congruential'
      ? inspectCongruence(transition, subject.description.output, options)
      : inspectLinear(transition, subject, options, pace.update);
  return { ...findings, warnings: [...findings.warnings, ...periodWarnings(findings)] };
}

export function inspectSubject(subject: Subject, options: InspectOptions, pace: Pace): Inspection {
  pace.update(0);
  const { figures, reasons, structure, warnings, notes, ...period } = findingsOf(
    subject,
    options,
    pace,
  );
  pace.update(1);
  const inapplicable = (Object.keys(NO_FIGURES) as (keyof Figures)[]).filter(
    (key) => !(key in figures),
  );
  for (const key of inapplicable) reasons[key] = 'it does not apply to this family of generators';
  return {
    generator: subject.name,
    parameters: subject.kind === 'known' ? subject.description.parameters : {},
    ...period,
    ...NO_FIGURES,
    ...figures,
    reasons,
    inapplicable,
    structure,
    warnings: warnings.map(({ text }) => text),
    warningCodes: warnings.map(({ code }) => code),
    notes: [...subject.notes, ...notes],
  };
}
