/** An integer as people read it: 2^800 - 1, and not 241 digits. */
export function integerText(value: bigint | number | string): string {
  const n = BigInt(value);
  if (n < 10_000_000n) return n.toLocaleString('en');
  const bits = n.toString(2).length;
  for (const exponent of [bits, bits - 1]) {
    const gap = n - (1n << BigInt(exponent));
    if (gap === 0n) return `2^${exponent}`;
    if (gap > -1000n && gap < 1000n) return `2^${exponent} ${gap < 0n ? `- ${-gap}` : `+ ${gap}`}`;
  }
  if (bits <= 66) return n.toLocaleString('en');
  return `about 2^${(bits - 53 + Math.log2(Number(n >> BigInt(bits - 53)))).toFixed(1)}`;
}

/** A real number in few characters, with about `digits` significant ones. */
export function realText(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size >= 1e9 || (size < 1e-3 && size > 0))
    return value.toExponential(digits - 2).replace('+', '');
  if (Number.isInteger(value) || size >= 10 ** digits) return value.toFixed(0);
  return value.toPrecision(digits);
}

/** A p-value that stays informative at both ends. `left` is the other tail. */
export function probabilityText(p: number, left: number, right: number): string {
  const tail = Math.min(left, right);
  if (tail >= 1e-3) return p.toFixed(3);
  if (tail < 1e-300) return p < 0.5 ? '0' : '1';
  return `${p < 0.5 ? '' : '1 - '}${tail.toExponential(0)}`;
}

/** A length in binary units, such as 256 MiB. */
export function bytesText(bytes: number): string {
  const power = Math.min(5, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${Number((bytes / 1024 ** power).toPrecision(4))} ${['B', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB'][power]}`;
}
