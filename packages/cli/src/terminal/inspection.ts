import { formatPolynomial, fromExponents } from '@prng/gf2/algebra';
import type { Json, Inspection as Proved, Report } from '@prng/verdict';
import { integerText, planeEquation, realText, worstDimension } from '@prng/verdict/text';
import { heading, table, wrap } from './layout.js';

type Inspection = Json<Proved>;

/** Of data in which no recurrence was found, theory has nothing to say. */
export const hasTheory = (report: Report): report is Report & Inspection =>
  'period' in report && (report.input === undefined || report.structure.length > 0);

const explain = (text: string) => wrap(text, '  ');

/** One sentence on the period. */
function periodSentence({ period, periodDivisor, maximalPeriod, reasons }: Inspection): string {
  if (periodDivisor) {
    return `a multiple of ${integerText(periodDivisor)}, proved: ${reasons.period}.`;
  }
  if (maximalPeriod)
    return `${integerText(period as string)}, proved: the longest possible for its kind.`;
  if (period && maximalPeriod === null) return `${integerText(period)}: ${reasons.period}.`;
  const status = maximalPeriod === null ? 'unknown' : 'not maximal';
  return `${period ? `${integerText(period)}, ` : ''}${status}: ${reasons.period}.`;
}

function polynomialLines({
  degree,
  terms,
  primitive,
  irreducible,
  exponents,
  factors = [],
}: NonNullable<Inspection['polynomial']>): string[] {
  const lesser =
    primitive === null ? 'irreducible, primitivity unknown' : 'irreducible, not primitive';
  const kind = primitive ? 'primitive' : irreducible ? lesser : 'reducible';
  const degrees = factors.map((factor) =>
    factor.multiplicity > 1 ? `${factor.degree} (${factor.multiplicity} times)` : factor.degree,
  );
  const written = terms <= 7 ? `${formatPolynomial(fromExponents(exponents))}: ` : '';
  return [
    ...heading('Characteristic polynomial'),
    ...explain(`${written}degree ${degree}, ${terms} terms, ${kind}.`),
    ...(degrees.length > 0 ? explain(`It has factors of degree ${degrees.join(', ')}.`) : []),
    ...explain('A primitive one gives the maximal period, and many terms mix the bits well.'),
  ];
}

function spreadLines({
  k,
  bounds,
  defect,
  twistedBounds,
  low,
}: NonNullable<Inspection['equidistribution']>): string[] {
  const perRow = Math.floor(72 / (String(bounds[0]).length + 2)) >= 11 ? 11 : 8;
  const rows: string[][] = [];
  for (let from = 0; from < k.length; from += perRow) {
    const part = (values: number[]) => values.slice(from, from + perRow).map(String);
    if (from > 0) rows.push([]);
    rows.push(
      ['v', ...part(k.map((_, i) => i + 1))],
      ['k(v)', ...part(k)],
      ['bound', ...part(bounds)],
    );
  }
  const gap = twistedBounds?.reduce((sum, bound, i) => sum + bound - k[i], 0);
  const tempering =
    gap === undefined
      ? ''
      : gap
        ? ` Tempering could remove at most ${gap} of it.`
        : ' No tempering of this recurrence can do better.';
  return [
    ...heading('Equidistribution'),
    ...explain(
      'The top v bits of k(v) successive outputs take all values equally often. Higher is better, up to the bound that the size of the state sets.',
    ),
    ...table(`l${'r'.repeat(perRow)}`, rows, '    '),
    ...explain(`The total defect, the sum of the gaps, is ${defect}.${tempering}`),
    ...explain(`Counted from the lowest bit, k(1) to k(${low.k.length}) are ${low.k.join(', ')}.`),
  ];
}

const scoreText = (score: number) => (score < 1e-3 ? realText(score) : score.toFixed(4));

function spectralLines(spectral: NonNullable<Inspection['spectral']>): string[] {
  const short = (n: string) => (n.length <= 20 ? n : realText(Number(n), 8));
  const rows = spectral.dimensions.map(
    ({ t, nuSquared, score, merit, hyperplanes, marsagliaBound }) => [
      String(t),
      short(nuSquared),
      score === null ? '-' : scoreText(score),
      realText(merit, 3),
      ...[hyperplanes?.count, marsagliaBound].map((count) =>
        count === undefined ? '-' : realText(Number(count)),
      ),
    ],
  );
  const worst = worstDimension(spectral);
  return [
    ...heading(`Spectral test (lattice modulus ${integerText(spectral.latticeModulus)})`),
    ...explain(
      "Points of t successive outputs lie on parallel planes, 1/nu apart. The score is nu over the best possible, the merit is Knuth's (0.1 passes), and the bound on the planes is Marsaglia's.",
    ),
    ...table('rrrrrr', [['t', 'nu^2', 'score', 'merit', 'planes', 'bound'], ...rows], '    '),
    ...explain(
      `Minimum score ${scoreText(spectral.minScore)}, harmonic score ${spectral.harmonicScore.toFixed(4)}. ` +
        `The worst planes, in dimension ${worst.t}, are ${planeEquation(worst)}, for whole k.`,
    ),
    ...spectral.notes.flatMap(explain),
  ];
}

function correlationLines(correlations: NonNullable<Inspection['serialCorrelation']>): string[] {
  const title = heading('Serial correlation');
  if (correlations[0].value === null)
    return [...title, ...explain(`Unknown: ${correlations[0].reason}.`)];
  const approximate = correlations[0].approximation !== undefined;
  const fits = correlations.every(({ exact }) => String(exact).length <= (approximate ? 42 : 56));
  const rows = correlations.map(({ lag, exact, value, approximation }) => [
    String(lag),
    realText(value as number, 5),
    ...(approximate ? [realText(approximation as number, 5)] : []),
    ...(fits ? [String(exact)] : []),
  ]);
  const titles = [
    'lag',
    'value',
    ...(approximate ? ['formula (8)'] : []),
    ...(fits ? ['exact'] : []),
  ];
  return [
    ...title,
    ...explain(
      `Between outputs a lag apart, over the whole period; near 0 is good.${fits ? '' : ' The exact fractions are in --json.'}`,
    ),
    ...table('rrrr', [titles, ...rows], '    '),
  ];
}

/** All but the notes and the warnings. */
export function inspectionLines(inspection: Inspection): string[] {
  const {
    polynomial,
    equidistribution,
    phaseDistance,
    spectral,
    serialCorrelation,
    reasons,
    inapplicable,
  } = inspection;
  const missing = (title: string, name: (typeof inapplicable)[number]) =>
    !inapplicable.includes(name)
      ? [...heading(title), ...explain(`Not given: ${reasons[name]}.`)]
      : [];
  return [
    ...heading('Period'),
    ...explain(periodSentence(inspection)),
    ...(polynomial ? polynomialLines(polynomial) : []),
    ...(equidistribution
      ? spreadLines(equidistribution)
      : missing('Equidistribution', 'equidistribution')),
    ...(phaseDistance === null
      ? missing('Phase distance', 'phaseDistance')
      : [
          ...heading('Phase distance'),
          ...explain(
            `s0 = ${integerText(phaseDistance)} outputs can be drawn before one bit column repeats another and autocorrelation appears.`,
          ),
        ]),
    ...(spectral ? spectralLines(spectral) : missing('Spectral test', 'spectral')),
    ...(serialCorrelation
      ? correlationLines(serialCorrelation)
      : missing('Serial correlation', 'serialCorrelation')),
  ];
}

/** A line on each figure that there is. */
export function theoryInBrief(inspection: Inspection): string[] {
  const { polynomial, equidistribution, spectral } = inspection;
  return [
    `Period: ${periodSentence(inspection)}`,
    polynomial && `Polynomial: degree ${polynomial.degree}, with ${polynomial.terms} terms.`,
    equidistribution &&
      `Equidistribution: a total defect of ${equidistribution.defect}, where 0 is the best.`,
    spectral &&
      `Spectral test: a least score of ${scoreText(spectral.minScore)} of 1, in dimension ${worstDimension(spectral).t}.`,
  ].flatMap((line) => (line ? explain(line) : []));
}
