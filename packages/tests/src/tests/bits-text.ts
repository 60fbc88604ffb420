/**
 * Names bit positions, such as "bit 3" or "bits 0-7, 12".
 * @internal
 */
export function bitsText(bits: readonly number[]): string {
  const runs: string[] = [];
  for (let i = 0, end = 0; i < bits.length; i = ++end) {
    while (bits[end + 1] === bits[end] + 1) end++;
    runs.push(end > i ? `${bits[i]}-${bits[end]}` : String(bits[i]));
  }
  return `${bits.length > 1 ? 'bits' : 'bit'} ${runs.join(', ')}`;
}
