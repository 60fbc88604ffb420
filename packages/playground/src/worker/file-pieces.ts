// Reads a file of any size in bounded memory.
import { FieldError } from './errors.js';

const PIECE_BYTES = 2 ** 20;

/** A browser holds the file as it was when it was chosen, and fails or falls short once it has changed. */
async function pieceOf(file: File, start: number): Promise<Uint8Array> {
  const isWhole = file.size <= PIECE_BYTES;
  // A file that is gone may show a size of 0, and only reading the file itself then fails.
  const piece = isWhole ? file : file.slice(start, start + PIECE_BYTES);
  const bytes = await piece.arrayBuffer().catch(() => undefined);
  if (bytes?.byteLength === piece.size) return new Uint8Array(bytes);
  throw new FieldError(
    'file',
    `${file.name} cannot be read. If it has changed or moved since you chose it, choose it again.`,
  );
}

/** `onRead` receives the share that has been read. */
export async function* piecesOf(
  file: File,
  onRead: (share: number) => void,
): AsyncGenerator<Uint8Array> {
  let read = 0;
  do {
    yield await pieceOf(file, read);
    read += PIECE_BYTES;
    onRead(Math.min(1, read / file.size));
  } while (read < file.size);
}
