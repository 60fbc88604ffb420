// A hardware shift register, from a log of its contents.
import { bitLength } from '@prng/core/integers';
import { berlekampMassey, reciprocal } from '@prng/gf2/algebra';
import type { LfsrParameters } from '@prng/gfsr';

type Contents = readonly bigint[];

const isEachStep = (contents: Contents, step: (before: bigint, after: bigint) => boolean) =>
  contents.every((after, i) => i === 0 || step(contents[i - 1], after));

/** After an odd state, what is not the shift is the mask. */
function galoisMask(contents: Contents, width: number): bigint | undefined {
  const at = contents.slice(0, -1).findIndex((state) => state & 1n);
  const mask = at < 0 ? 0n : contents[at + 1] ^ (contents[at] >> 1n);
  const fits = isEachStep(
    contents,
    (before, after) => after === ((before >> 1n) ^ (before & 1n ? mask : 0n)),
  );
  return fits && bitLength(mask) === width ? mask : undefined;
}

/** The first state has the first bits of the sequence, and each later one adds the next. */
function fibonacciPolynomial(contents: Contents, width: number): bigint | undefined {
  if (!isEachStep(contents, (before, after) => after >> 1n === BigInt.asUintN(width - 1, before)))
    return undefined;
  const first = [...contents[0].toString(2).padStart(width, '0')].map(Number);
  const { polynomial, complexity } = berlekampMassey([
    ...first,
    ...contents.slice(1).map((state) => Number(state & 1n)),
  ]);
  return complexity === width && polynomial & 1n && contents.length > width
    ? reciprocal(polynomial)
    : undefined;
}

/**
 * The parameters for `lfsr` of the register that has these successive contents, if there is one. The caller
 * must judge whether so many could fit one by chance.
 * @internal
 */
export function fitRegister(contents: Contents): LfsrParameters | undefined {
  const width = bitLength(contents.reduce((all, state) => all | state, 0n));
  if (width < 2 || width > 64 || contents.some((state) => state <= 0n)) return undefined;
  const mask = galoisMask(contents, width);
  if (mask) return { mask };
  const polynomial = fibonacciPolynomial(contents, width);
  return polynomial ? { polynomial } : undefined;
}
