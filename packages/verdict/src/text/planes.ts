import type { Spectral, SpectralDimension } from '@prng/analysis';
import type { Json } from '../json.js';
import { realText } from './figures.js';

/** Such as `9x - 6y + z`. */
export function linearForm(vector: (bigint | string)[]): string {
  const terms = vector.flatMap((entry, i) => {
    const coefficient = BigInt(entry);
    if (coefficient === 0n) return [];
    const size = coefficient < 0n ? -coefficient : coefficient;
    const variable = vector.length <= 3 ? 'xyz'[i] : `u${i}`;
    return [`${coefficient < 0n ? '-' : '+'} ${size > 1n ? size : ''}${variable}`];
  });
  return terms.join(' ').replace(/^\+ /, '').replace(/^- /, '-');
}

/**
 * The planes of one dimension, such as `9x - 6y + z = k`.
 * @internal
 */
export function planeEquation({
  vector,
  hyperplanes,
}: SpectralDimension | Json<SpectralDimension>): string {
  const offsets = hyperplanes?.offsets.map(({ numerator, denominator }) => {
    const offset = Number(numerator) / Number(denominator);
    return offset ? `k + ${realText(offset)}` : 'k';
  });
  const right =
    offsets && offsets.length <= 4 ? offsets.join(' or ') : 'k + one of several offsets';
  return `${linearForm(vector)} = ${right}`;
}

/**
 * The dimension, up to 8, with the lowest score.
 * @internal
 */
export function worstDimension<Figures extends Spectral | Json<Spectral>>({
  dimensions,
  minScore,
}: Figures): Figures['dimensions'][number] {
  return dimensions[dimensions.findIndex(({ score }) => score === minScore)];
}
