// Touching megabytes for the first time costs as much as sorting them. So memory that has served
// is used again, until it is collected.
let spares: WeakRef<ArrayBufferLike>[] = [];

/** So many words, with anything in them. */
export function borrowWords(length: number): Uint32Array {
  const fitting = spares.find((spare) => (spare.deref()?.byteLength ?? -1) >= 4 * length);
  spares = spares.filter((spare) => spare !== fitting);
  return new Uint32Array(fitting?.deref() ?? new ArrayBuffer(4 * length), 0, length);
}

/** The three largest are kept, which is enough for the tests of one piece. */
export function giveBack({ buffer }: Uint32Array | Int32Array): void {
  const sizeOf = (spare: WeakRef<ArrayBufferLike>) => spare.deref()?.byteLength ?? 0;
  spares = [...spares, new WeakRef(buffer)].sort((a, b) => sizeOf(b) - sizeOf(a)).slice(0, 3);
}
