// Sosiroda, "On the serial correlation of the multiplicative congruential method" (in Japanese).
// Since y and m - y have the same successor once folded, only the output needs folding.
import { bitLength } from '@prng/core/integers';
import { bulkWords } from './bulk-words.js';
import { type LcgFactory, lcgFactory } from './factory.js';
import type { Design } from './lcg-engine.js';
import { type ComplementParameters, type Congruence, complementCongruence } from './parameters.js';
import { big, scaler } from './residues/big.js';
import { withWideKernel } from './residues/kernels.js';
import { PowerOfTwoResidue, powerOfTwo } from './residues/power-of-two.js';
import { leadingBits } from './uniform-words.js';

class FoldedResidue extends PowerOfTwoResidue {
  override advance(): number {
    // The state stands against the top of 64 bits, so m - y is its negative, and the fold its size.
    const sign = super.advance() >> 31;
    const low = ((this.low ^ sign) - sign) | 0;
    const high = (this.high ^ sign) + (low === 0 ? -sign : 0);
    return (high << 1) | (low >>> 31);
  }
}

function complementDesign(congruence: Congruence): Design {
  const { m } = congruence;
  const fold = (y: bigint) => (2n * y < m ? y : m - y);
  const scale = scaler(m / 2n);
  const words = leadingBits(bitLength(m) - 2, false);
  const arithmetic =
    m <= 1n << 64n
      ? withWideKernel(powerOfTwo(FoldedResidue), 'foldedNarrow')
      : withWideKernel(() => big(congruence, (y) => scale(fold(y))), 'folded');
  return {
    congruence,
    tag: 'complement',
    output: { kind: 'fold' },
    cost: m <= 1n << 64n ? 8 : 64,
    range: Object.freeze({ min: 1n, max: m / 2n - 1n }),
    floatSplit: 27,
    words,
    makeWords: bulkWords(words),
    newResidue: arithmetic(congruence),
    native: fold,
  };
}

/**
 * Describes a complement-type generator, whose outputs are odd numbers below m/2 and whose serial
 * correlation is about the square of the plain generator's. An integer seed must be odd.
 *
 * Source: Sosiroda, "On the Serial Correlation of the Multiplicative Congruential Method"
 * (undated).
 *
 * @example
 * complement({ a: 1083, m: 2 ** 16 })(1).nextNative(); // => 1083n
 */
export function complement(parameters: ComplementParameters): LcgFactory {
  return lcgFactory({
    parameters: complementCongruence(parameters),
    design: complementDesign,
    seeding: { seeds: ({ m }) => ({ least: 1n, most: m - 1n, odd: true }), state: (seed) => seed },
  });
}
