/**
 * Reduces the polynomial at `at`, of twice `bytes` bytes, modulo one of degree 8 `bytes`. Row b of
 * `table` is the multiple of that modulus which has b above its first `bytes` bytes.
 */
export function reduceByTable(at: i32, bytes: i32, table: i32, rowBytes: i32): void {
  for (let start = at + bytes - 1; start >= at; start--) {
    const row = table + rowBytes * load<u8>(start + bytes);
    for (let i = 0; i < rowBytes; i += 32) {
      const target = start + i;
      v128.store(target, v128.xor(v128.load(target), v128.load(row + i)));
      v128.store(target, v128.xor(v128.load(target, 16), v128.load(row + i, 16)), 16);
    }
  }
}
