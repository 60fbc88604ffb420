import { type Measurement, measured, normal, type Outcome } from './measurement.js';
import { kolmogorovStatistics, kolmogorovTails } from './special/kolmogorov.js';

/** K+ and K- of values that should be uniform. The newest sign comes first in a name like K+-. */
export function fitUniform(values: Float64Array, inner = 'K'): Measurement[] {
  const rest = /^K([+-]|$)/.test(inner) ? inner.slice(1) : ` of ${inner}`;
  return kolmogorovStatistics(values).map((k, i) =>
    measured(`K${'+-'[i]}${rest}`, k, kolmogorovTails(k, values.length)),
  );
}

/**
 * Joins repeats of the same statistics, be they from successive blocks or from different seeds.
 * Normal statistics are averaged. The others' probabilities should be uniform, which
 * Kolmogorov-Smirnov tests; joining again makes that test double, and then triple.
 */
export function pool(repeats: Outcome[][]): Outcome[] {
  if (repeats.length === 1) return repeats[0];
  return repeats[0].flatMap((first, i): Outcome[] => {
    if ('reason' in first) return [first];
    const column = repeats.map((repeat) => repeat[i] as Measurement);
    const values = column.map(({ value }) => value);
    const { statistic, expected, standardError, df } = first;
    if (expected !== undefined && standardError !== undefined) {
      const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
      return [normal(statistic, mean, expected, standardError / Math.sqrt(values.length))];
    }
    const [plus, minus] = fitUniform(
      Float64Array.from(column, ({ left }) => left),
      statistic,
    );
    return [df ? { ...plus, samples: values } : plus, minus];
  });
}

/** A reader that measures each block on its own, and pools the results. */
export function eachBlock(length: number, measure: (block: Uint32Array) => Outcome[]) {
  const repeats: Outcome[][] = [];
  return {
    read(words: Uint32Array, start: number, end: number) {
      for (let at = start; at < end; at += length)
        repeats.push(measure(words.subarray(at, at + length)));
    },
    conclude: () => pool(repeats),
  };
}
