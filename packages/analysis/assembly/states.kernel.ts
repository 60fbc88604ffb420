/** Adds the `bytes` bytes at `source`, a multiple of 64, to those at `target`. */
export function add(target: i32, source: i32, bytes: i32): void {
  for (let at = 0; at < bytes; at += 64) {
    const to = target + at;
    const from = source + at;
    v128.store(to, v128.xor(v128.load(to), v128.load(from)));
    v128.store(to, v128.xor(v128.load(to, 16), v128.load(from, 16)), 16);
    v128.store(to, v128.xor(v128.load(to, 32), v128.load(from, 32)), 32);
    v128.store(to, v128.xor(v128.load(to, 48), v128.load(from, 48)), 48);
  }
}
