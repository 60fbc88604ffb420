import { createCipheriv, createHash } from 'node:crypto';

/** Words that owe nothing to this project: AES in counter mode, keyed by a label. */
export function goodWords(label, count) {
  const key = createHash('sha256').update(String(label)).digest();
  const bytes = createCipheriv('aes-256-ctr', key, Buffer.alloc(16)).update(
    Buffer.alloc(4 * count),
  );
  return new Uint32Array(bytes.buffer.slice(bytes.byteOffset, bytes.byteOffset + bytes.length));
}

/** A function that gives the values in turn. */
export function inTurn(values) {
  let at = 0;
  return () => values[at++];
}
