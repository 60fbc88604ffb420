import type { BitRecurrence, Recurrences } from '@prng/analysis';
import { fitRegister } from '@prng/analysis/internal';
import { bitLength, lcm } from '@prng/core/integers';
import { degree, describePolynomial, exponents, type PolynomialDescription } from '@prng/gf2';
import { outputsAsState } from '@prng/gf2/register';
import { lfsr } from '@prng/gfsr';
import { bitsText, type ExactValues, type LinearStructure } from '@prng/tests';
import type { Figures, Findings } from '../inspection/findings.js';
import { fullPeriod, isInvertible, polynomialFigures, spreadOf } from '../inspection/linear.js';
import type { InspectOptions } from '../inspection/options.js';
import { shortPeriodWarnings, trinomialWarnings } from '../inspection/warnings.js';
import { integerText } from '../text/figures.js';
import { linearIdentity, registerIdentity } from './well-known.js';

/** The time for k(v) grows as the square of the degree, and is some seconds here. */
const HIGHEST_DEGREE_FOR_SPREAD = 50_000;

/** Each polynomial takes a proof of its own. An inverted or a scrambled bit or two add but a few. */
const MOST_POLYNOMIALS = 4;

/** Far more than settle any register of up to 64 bits. */
const VALUES_FOR_REGISTER = 1000;

function figuresOf(
  { polynomial }: BitRecurrence,
  proof: PolynomialDescription,
): Figures['polynomial'] {
  const { irreducible, primitive, order } = proof;
  const figures = polynomialFigures({ polynomial, irreducible, maximal: primitive, period: order });
  if (irreducible) return figures;
  const factors = proof.factors.map((factor) => ({
    degree: degree(factor.polynomial),
    multiplicity: factor.multiplicity,
    exponents: exponents(factor.polynomial),
  }));
  return { ...figures, factors };
}

/** Why k(v) cannot be given, if it cannot. */
function obstacleToSpread(
  least: BitRecurrence,
  isShared: boolean,
  proof: PolynomialDescription,
): string | undefined {
  if (!isShared) return 'not all bits follow one polynomial';
  if (proof.primitive === false) return 'equidistribution is defined over a maximal period';
  if (least.degree > HIGHEST_DEGREE_FOR_SPREAD) return 'the degree is too high to compute it here';
  return undefined;
}

/** The shortest recurrence of a bit has the bit's period as its order. */
export function linearFindings(
  { linear, wordBits }: Recurrences,
  { values, range }: ExactValues,
  { factors }: InspectOptions,
): Findings {
  const [least] = linear;
  const fillsWord = wordBits === bitLength(range.max);
  const coversAll = fillsWord && linear.flatMap(({ bits }) => bits).length === wordBits;
  const isWhole = coversAll && linear.length <= MOST_POLYNOMIALS;
  const proofs = (isWhole ? linear : [least]).map(({ polynomial }) =>
    describePolynomial(polynomial, { factors }),
  );
  const [proof] = proofs;
  const order = proofs.reduce<bigint | null>(
    (all, other) => all && other.order && lcm(all, other.order),
    1n,
  );
  const isShared = isWhole && linear.length === 1;
  const obstacle = obstacleToSpread(least, isShared, proof);
  const spread = obstacle
    ? undefined
    : spreadOf(outputsAsState(least.polynomial, values, wordBits));
  const register = isWhole ? fitRegister([...values.subarray(0, VALUES_FOR_REGISTER)]) : undefined;
  const identity = register
    ? registerIdentity(lfsr(register).parameters)
    : linearIdentity(least.polynomial, proof);
  const structure = linear.map(
    ({ degree, bits }, i): LinearStructure => ({
      kind: 'linear',
      degree,
      bits,
      ...(i === 0 && identity),
    }),
  );
  const period = isWhole ? order : null;
  const periodReason = () => {
    if (isShared && proof.primitive) return undefined;
    if (!order) return `the polynomial is ${proofs.find((other) => !other.order)?.reason}`;
    if (isShared) return 'the polynomial is not primitive, and this is its order';
    if (isWhole) return 'it is the least common multiple of the periods of the bits';
    return `it is a multiple of ${integerText(order)}, the period of ${bitsText(least.bits)}`;
  };
  return {
    period,
    maximalPeriod: isShared ? proof.primitive : null,
    longestPeriod: isShared ? fullPeriod(least.polynomial) : null,
    isPurelyPeriodic: linear.every(({ polynomial }) => isInvertible(polynomial)),
    figures: { polynomial: figuresOf(least, proof), equidistribution: spread?.figures ?? null },
    reasons: { period: periodReason(), equidistribution: obstacle },
    structure,
    warnings: [
      ...(isShared ? trinomialWarnings(least.polynomial) : []),
      ...(spread?.warnings ?? []),
      ...(period ? shortPeriodWarnings(period) : []),
    ],
    notes: [
      ...(isShared ? [] : [`The polynomial is that of ${bitsText(least.bits)}.`]),
      ...(spread && proof.primitive === null ? ['k(v) holds if the period is maximal.'] : []),
    ],
  };
}
