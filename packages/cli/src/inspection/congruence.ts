import {
  complementCorrelation,
  type Spectral,
  type SpectralDimension,
  serialCorrelation,
  spectralTest,
} from '@prng/analysis';
import type { RandomGenerator } from '@prng/core';
import { isPrime } from '@prng/core/integers';
import { stateOf } from '@prng/lcg';
import { complementPeriod, lcgPeriod } from '@prng/lcg/period';
import type { Subject } from '../generators/subject.js';
import { integerText, realText } from '../terminal/figures.js';
import type { Correlation, Findings, InspectOptions } from './inspection.js';

/** Knuth's pass mark. */
const LEAST_MERIT = 0.1;

/** Such as `9x - 6y + z = k`. */
export function planeEquation({ vector, hyperplanes }: SpectralDimension): string {
  const terms = vector.flatMap((s, i) => {
    const size = s < 0n ? -s : s;
    const variable = vector.length <= 3 ? 'xyz'[i] : `u${i}`;
    return s ? [`${s < 0n ? '-' : '+'} ${size > 1n ? size : ''}${variable}`] : [];
  });
  const offsets = hyperplanes?.offsets.map(({ numerator: p, denominator: q }) =>
    p ? `k + ${realText(Number(p) / Number(q))}` : 'k',
  );
  const right =
    offsets && offsets.length <= 4 ? offsets.join(' or ') : 'k + one of several offsets';
  return `${terms.join(' ').replace(/^\+ /, '').replace(/^- /, '-')} = ${right}`;
}

/** The dimension, up to 8, with the lowest score. */
export function worstDimension({ dimensions, minScore }: Spectral): SpectralDimension {
  return dimensions.find(({ score }) => score === minScore) as SpectralDimension;
}

function latticeWarnings(spectral: Spectral): string[] {
  const worst = worstDimension(spectral);
  const { t, hyperplanes, merit, score, marsagliaBound } = worst;
  if (merit >= LEAST_MERIT) return [];
  const [tuples, flats] = [
    ['pairs', 'lines'],
    ['triples', 'planes'],
  ][t - 2] ?? [`${t}-tuples`, 'hyperplanes'];
  const count = hyperplanes ? `${integerText(hyperplanes.count)} ${flats}` : `few ${flats}`;
  return [
    `All successive ${tuples} lie on ${count}, ${planeEquation(worst)}, where up to ` +
      `${integerText(marsagliaBound)} are possible (spectral score ${realText(score as number, 2)} of 1).`,
  ];
}

function correlationWarnings(correlations: Correlation[]): string[] {
  const worst = correlations.reduce((a, b) =>
    Math.abs(b.value ?? 0) > Math.abs(a.value ?? 0) ? b : a,
  );
  if (worst.value === null || Math.abs(worst.value) < 0.01) return [];
  return [
    `Outputs ${worst.lag} apart have a correlation of ${realText(worst.value, 2)} over the period.`,
  ];
}

export function inspectCongruence(
  { name, family, create: { parameters } }: Extract<Subject, { family: 'lcg' | 'complement' }>,
  rng: RandomGenerator,
  options: InspectOptions,
): Findings {
  const seed = stateOf(rng);
  const folded = family === 'complement';
  const proof = folded
    ? complementPeriod(parameters)
    : lcgPeriod(parameters, { seed, factors: options.factors });
  const notes = [
    proof.tail > 0 &&
      `The cycle begins only after ${proof.tail} steps, since a shares a factor with m.`,
    proof.probablePrimes &&
      'The proof takes primes above 2^64 from the Baillie-PSW test, which is not known to err.',
    folded && 'The spectral test is that of the sequence before it is folded.',
    name === 'java' &&
      'The figures are those of the 48-bit state, whose top 32 bits are the output.',
    !folded &&
      !proof.maximal &&
      isPrime(parameters.m) &&
      parameters.a + parameters.c > 1n &&
      proof.period !== parameters.m - 1n &&
      'The lattice and the correlations are those of all cycles together, not of this seed alone.',
  ].filter((note) => typeof note === 'string');
  const reasons = { period: proof.reasons.join('; ') || undefined };
  const ofPeriod = {
    period: proof.period,
    maximalPeriod: proof.maximal,
    longestPeriod: proof.longest,
  };
  if (name === 'pcg32') {
    const reason = "the output permutes the state's bits, so the state's figures say nothing of it";
    const unknown = {
      spectral: null,
      serialCorrelation: null,
      reasons: { spectral: reason, serialCorrelation: reason },
    };
    return { ...ofPeriod, ...unknown, warnings: [], notes };
  }

  const { dimensions, latticeModulus, stride, lags = 10 } = options;
  const spectral = spectralTest(parameters, { dimensions, latticeModulus, lag: stride, seed });
  if (stride && stride > 1n) notes.push(`The spectral test is of outputs ${stride} apart.`);
  const correlations = Array.from({ length: lags }, (_, i) => {
    const { exact, ...rest } = (folded ? complementCorrelation : serialCorrelation)(
      parameters,
      i + 1,
      { seed },
    );
    return { lag: i + 1, exact: exact && `${exact.numerator}/${exact.denominator}`, ...rest };
  });
  const warnings = [...latticeWarnings(spectral), ...correlationWarnings(correlations)];
  return { ...ofPeriod, spectral, serialCorrelation: correlations, reasons, warnings, notes };
}
