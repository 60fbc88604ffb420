const isPlain = (byte: number) => (byte >= 32 && byte < 127) || (byte >= 9 && byte <= 13);

/**
 * The encoding of text that starts with these bytes, or `undefined` if they are binary.
 * Text of numbers is nearly all ASCII, whatever its titles are written in.
 */
export function encodingOf(start: Uint8Array): string | undefined {
  const bytes = start.subarray(0, 65536);
  const share = (first: number, step: number, test: (byte: number) => boolean) => {
    let hits = 0;
    let total = 0;
    for (let i = first; i < bytes.length; i += step, total++) hits += Number(test(bytes[i]));
    return total ? hits / total : 1;
  };
  for (const [encoding, low] of [
    ['utf-16le', 0],
    ['utf-16be', 1],
  ] as const) {
    const marked = bytes[low] === 0xff && bytes[1 - low] === 0xfe;
    const least = marked ? 0.6 : 0.95;
    if (
      bytes.length > 1 &&
      share(low, 2, isPlain) > least &&
      share(1 - low, 2, (byte) => byte === 0) > least
    )
      return encoding;
  }
  if (share(0, 1, (byte) => byte < 128 && !isPlain(byte)) > 0.02) return undefined;
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true });
    return 'utf-8';
  } catch {
    return share(0, 1, isPlain) > 0.55 ? 'windows-1252' : undefined;
  }
}

/** Text with every kind of line end made \n. */
export async function* decode(
  chunks: AsyncIterable<Uint8Array>,
  encoding: string,
): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding);
  let endedInReturn = false;
  for await (const chunk of chunks) {
    const text = decoder.decode(chunk, { stream: true });
    const rest: string = endedInReturn && text.startsWith('\n') ? text.slice(1) : text;
    endedInReturn = rest.endsWith('\r');
    // Old Windows programs end a file with Ctrl-Z.
    yield rest.replace(/\r\n?/g, '\n').replaceAll('\x1a', '');
  }
  yield decoder.decode();
}
