import type { Structure } from '@prng/tests';
import { inspectAffine } from './affine.js';
import { inspectCongruence } from './congruence.js';
import {
  type Figures,
  type Findings,
  noFindings,
  type Period,
  type WarningCode,
} from './findings.js';
import type { Inspected, Known } from './inspected.js';
import { inspectLinear } from './linear.js';
import type { InspectOptions } from './options.js';
import type { Tracing } from './origin.js';
import { inspectRecursive } from './recursive.js';
import { periodWarnings } from './warnings.js';

/** What theory proves of a generator, or of the recurrence that some numbers were found to follow. */
export interface Inspection extends Period, Figures, Tracing {
  /** The source's name stands in one of these two, as it is a generator or data. */
  generator?: string;
  input?: string;
  /** For someone's code: how it was called. */
  call?: string;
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

function theoryOf(
  known: Known,
  options: InspectOptions,
  onProgress: (share: number) => void,
): Findings | undefined {
  const { transition, output } = known.description;
  switch (transition.kind) {
    case 'congruential':
      return inspectCongruence(transition, output, options);
    case 'recursive':
      return inspectRecursive(transition, options);
    case 'linear':
      return inspectLinear(transition, known, options, onProgress);
    case 'affine':
      return inspectAffine(transition, known, options, onProgress);
    case 'opaque':
      return undefined;
  }
}

/** What theory proves of a generator whose recurrence is known. */
export function findingsOf(
  known: Known,
  options: InspectOptions,
  onProgress: (share: number) => void,
): Findings {
  onProgress(0);
  const findings = theoryOf(known, options, onProgress);
  if (!findings) return noFindings('its recurrence is not known');
  onProgress(1);
  return { ...findings, warnings: [...findings.warnings, ...periodWarnings(findings)] };
}

export function inspectionOf(subject: Inspected, findings: Findings): Inspection {
  const { figures, reasons: given, structure, warnings, notes } = findings;
  const { period, periodDivisor, maximalPeriod, longestPeriod } = findings;
  const reasons = { ...given };
  const inapplicable = (Object.keys(NO_FIGURES) as (keyof Figures)[]).filter(
    (key) => !(key in figures),
  );
  for (const key of inapplicable) reasons[key] = 'it does not apply to this family of generators';
  return {
    [subject.kind]: subject.name,
    call: subject.call,
    parameters: subject.known?.description.parameters ?? {},
    period,
    ...(periodDivisor && { periodDivisor }),
    maximalPeriod,
    longestPeriod,
    origin: null,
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
