import type {
  ComplementResult,
  ModulusResult,
  MrgResult,
  MultiplierResult,
  PolynomialResult,
  TwistedResult,
} from '@prng/analysis';
import { integerText, realText } from './figures.js';

/** The result of each kind of search. */
export interface SearchResults {
  multiplier: MultiplierResult;
  modulus: ModulusResult;
  complement: ComplementResult;
  mrg: MrgResult;
  polynomial: PolynomialResult;
  tgfsr: TwistedResult;
  tempering: TwistedResult;
}

/** The kinds of search. */
export type SearchKind = keyof SearchResults;

/** The figures of a result as named columns, and what they mean. */
interface Layout<Result> {
  columns(result: Result): Record<string, string>;
  meaning: string;
}

const twisted: Layout<TwistedResult> = {
  columns: ({ period, terms, equidistribution, defect }) => ({
    period: integerText(period),
    terms: String(terms),
    'k(2)': String(equidistribution.k[1] ?? '-'),
    defect: String(defect),
  }),
  meaning:
    'Each period is proved. Terms are those of the characteristic polynomial. The defect is the sum of n floor(w/v) - k(v), so 0 means that no tempering can do better.',
};

const LAYOUTS: { [Kind in SearchKind]: Layout<SearchResults[Kind]> } = {
  multiplier: {
    columns: ({ minScore, harmonicScore, merits, serialCorrelation: { value } }) => ({
      minimum: minScore.toFixed(4),
      harmonic: harmonicScore.toFixed(4),
      C_2: merits[0].toFixed(4),
      correlation: value === null ? 'unknown' : realText(value),
    }),
    meaning:
      "Each has the maximal period. The minimum and harmonic mean are of the exact spectral scores, where 1 is best. C_2 is Knuth's merit for pairs, and the correlation is at lag 1.",
  },
  modulus: {
    columns: ({ form, period, minScore }) => ({
      prime: form,
      score: minScore.toFixed(2),
      ...(!period && { period: 'unproved' }),
    }),
    meaning:
      'The multipliers are only a start, with that minimum spectral score; "prng search multiplier" finds better ones.',
  },
  complement: {
    columns: ({ maxCorrelation, serialCorrelation }) => ({
      largest: realText(maxCorrelation),
      'at lag 1': realText(serialCorrelation[0].value as number),
    }),
    meaning:
      'Each has the maximal period. The figures are exact serial correlations, the first being the largest over the lags.',
  },
  mrg: {
    columns: ({ minScore, harmonicScore }) => ({
      minimum: realText(minScore, 4),
      harmonic: realText(harmonicScore, 4),
    }),
    meaning:
      'Each has the period m^k - 1. The minimum and harmonic mean are of the exact spectral scores, where 1 is best.',
  },
  polynomial: {
    columns: ({ terms, period }) => ({ terms: String(terms), period: integerText(period) }),
    meaning: 'Each is proved primitive, and so is its reciprocal.',
  },
  tgfsr: twisted,
  tempering: twisted,
};

/**
 * The results as titles and rows, with the spec first.
 * @internal
 */
export function resultRows<Kind extends SearchKind>(
  kind: Kind,
  results: SearchResults[Kind][],
): string[][] {
  const cells = results.map(
    (result): Record<string, string> => ({
      generator: (result as { spec: string }).spec,
      ...LAYOUTS[kind].columns(result),
    }),
  );
  const titles = [...new Set(cells.flatMap(Object.keys))];
  return [titles, ...cells.map((row) => titles.map((title) => row[title] ?? ''))];
}

/**
 * How to read those rows.
 * @internal
 */
export const meaningOf = (kind: SearchKind): string => LAYOUTS[kind].meaning;
