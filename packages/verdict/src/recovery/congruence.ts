import type { CongruenceModel, RecoveredCongruence } from '@prng/analysis';
import type { CongruentialTransition, OutputMap } from '@prng/core';
import { bitLength } from '@prng/core/integers';
import type { CongruentialStructure, ExactValues } from '@prng/tests';
import { inspectCongruence } from '../inspection/congruence.js';
import { type Findings, noFindings } from '../inspection/findings.js';
import type { InspectOptions } from '../inspection/options.js';
import { relationWarnings, shortPeriodWarnings } from '../inspection/warnings.js';
import { integerText } from '../text/figures.js';
import { congruenceIdentity } from './well-known.js';

const LARGEST_MODULUS = 2n ** 128n;

const OPEN_INCREMENT =
  'The numbers do not show the increment. The offsets of the planes are those of one LCG that gives the same numbers, and the true count of planes may be one less.';

/** Whether our theory and our commands take it. */
export const isUsable = ({ a, m }: CongruenceModel): boolean => m <= LARGEST_MODULUS && a > 0n;

export function showsWholeStates(
  { model, runIn }: RecoveredCongruence,
  { values }: ExactValues,
): boolean {
  return (
    model !== null &&
    values[runIn] === model.first &&
    values[runIn + 1] === (model.a * model.first + model.c) % model.m
  );
}

export function congruenceStructure(
  found: RecoveredCongruence,
  kept: ExactValues,
): CongruentialStructure {
  const { model, relation, hasKnownIncrement } = found;
  // Differences show only the lattice modulus. Once the increment is known, so is the generator's own.
  const [modulus, multiplier] =
    model && hasKnownIncrement ? [model.m, model.a] : [found.modulus, found.multiplier];
  const own = model && hasKnownIncrement && isUsable(model);
  return {
    kind: 'congruential',
    modulus: modulus === null ? null : String(modulus),
    multiplier: multiplier === null ? null : String(multiplier),
    increment: model && hasKnownIncrement ? String(model.c) : null,
    ...(relation.length > 0 && { relation }),
    ...(model && !showsWholeStates(found, kept) && { isTruncated: true }),
    ...(own && { description: `lcg:a=${model.a},c=${model.c},m=${model.m}` }),
    ...congruenceIdentity(found),
  };
}

function outputOf({ m }: CongruenceModel, { range }: ExactValues): OutputMap {
  const bits = bitLength(range.max - range.min);
  return bits < bitLength(m - 1n) ? { kind: 'top-bits', bits } : { kind: 'state' };
}

export function congruenceFindings(
  found: RecoveredCongruence,
  kept: ExactValues,
  options: InspectOptions,
): Findings & { lattice?: { transition: CongruentialTransition; output: OutputMap } } {
  const { model, hasKnownIncrement } = found;
  const structure = [congruenceStructure(found, kept)];
  if (!model) {
    const warnings = relationWarnings(found.relation, kept.range.max - kept.range.min + 1n);
    return { ...noFindings('the numbers show a relation, but no modulus'), structure, warnings };
  }
  if (!isUsable(model)) {
    const bound = noFindings(`it is at most the modulus, ${integerText(model.m)}`);
    return { ...bound, longestPeriod: model.m, structure };
  }

  const { a, c, m, first } = model;
  const transition: CongruentialTransition = { kind: 'congruential', a, c, m, state: first };
  const output = outputOf(model, kept);
  // The spectral test would take an increment that happens to be 0 for a sign of a coarser lattice.
  const latticeModulus = options.latticeModulus ?? (hasKnownIncrement ? undefined : m);
  const proved = inspectCongruence(transition, output, { ...options, latticeModulus });
  const bound = proved.period ?? m;
  // Fewer bits than the state has could repeat sooner than it does.
  const isExact = output.kind === 'state' && proved.period !== null;
  const { figures, reasons, warnings, notes } = proved;
  // Low bits are bits of the state only if the range is a power of two as well.
  const keepsBits = ((kept.range.max + 1n) & kept.range.max) === 0n;
  const applies = (code: string) =>
    code === 'correlation' ? hasKnownIncrement : code !== 'low-bit-cycles' || keepsBits;
  return {
    period: isExact ? bound : null,
    maximalPeriod: isExact ? proved.maximalPeriod : null,
    longestPeriod: isExact ? proved.longestPeriod : bound,
    isPurelyPeriodic: proved.isPurelyPeriodic && found.runIn === 0,
    figures: hasKnownIncrement ? figures : { ...figures, serialCorrelation: null },
    reasons: {
      period: isExact
        ? reasons.period
        : `it is at most ${integerText(bound)}, by the LCG that these numbers follow`,
      serialCorrelation: hasKnownIncrement
        ? undefined
        : 'it depends on the increment, which the numbers do not show',
    },
    structure,
    warnings: [
      ...warnings.filter(({ code }) => applies(code)),
      ...shortPeriodWarnings(bound, !isExact),
    ],
    notes: hasKnownIncrement ? notes : [...notes, OPEN_INCREMENT],
    lattice: { transition, output },
  };
}
