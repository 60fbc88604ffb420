/** JavaScript passes a 64-bit word as two halves, which spares it a bigint. */
export function join(high: u32, low: u32): u64 {
  return ((<u64>high) << 32) | low;
}
