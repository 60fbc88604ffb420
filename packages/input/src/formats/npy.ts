// NumPy's .npy: a signature, a version, the length of a header in Python's notation, and the words.
import { OptionError } from '@prng/core';
import { latin1, type Peeked } from '../bytes/head.js';
import { isReadable, type WordType, wordReader } from '../bytes/words.js';
import { FIT, type Format } from './format.js';

const SIGNATURE = '\x93NUMPY';

const KINDS: Record<string, WordType['kind']> = {
  b: 'unsigned',
  u: 'unsigned',
  i: 'signed',
  f: 'float',
};

interface Header {
  type: WordType;
  isBoolean: boolean;
  shape: number[];
  byColumns: boolean;
  /** Where the words begin. */
  start: number;
}

function headerOf(head: Uint8Array): Header {
  if (!latin1(head.subarray(0, 6)).startsWith(SIGNATURE) || head.length < 12) {
    throw new RangeError('it does not begin as a NumPy file does');
  }
  const view = new DataView(head.buffer, head.byteOffset);
  const start = head[6] === 1 ? 10 + view.getUint16(8, true) : 12 + view.getUint32(8, true);
  const text = latin1(head.subarray(10, Math.min(start, 4096)));
  const shape = /'shape':\s*\(([\d,\sL]*)\)/.exec(text)?.[1];
  if (shape === undefined || start > head.length)
    throw new RangeError('its NumPy header is damaged');
  const [, order, letter, bytes] = /'descr':\s*'([<>|=])([buif])([1248])'/.exec(text) ?? [];
  const type = {
    kind: KINDS[letter],
    bytes: Number(bytes) as WordType['bytes'],
    bigEndian: order === '>',
  };
  if (!letter || !isReadable(type)) {
    throw new RangeError(
      'its NumPy array holds neither integers, booleans, float32 nor float64: convert it with astype',
    );
  }
  return {
    type,
    isBoolean: letter === 'b',
    shape: (shape.match(/\d+/g) ?? []).map(Number),
    byColumns: /'fortran_order':\s*True/.test(text),
    start,
  };
}

/** Whether the word in each place of the file belongs to the column. */
function columnFilter({ shape, byColumns }: Header, column: string): (place: number) => boolean {
  const [rows, columns] = shape;
  const index = Number(column) - 1;
  if (shape.length !== 2 || !(Number.isInteger(index) && index >= 0 && index < columns)) {
    throw new OptionError(
      (spell) =>
        `${spell('column', column)} is no column of an array of shape (${shape.join(', ')})`,
    );
  }
  return (place) => (byColumns ? Math.floor(place / rows) : place % columns) === index;
}

async function* bodyOf({ chunks }: Peeked, header: Header, isWanted?: (place: number) => boolean) {
  const { type, shape, start } = header;
  const length = shape.reduce((product, side) => product * side, type.bytes);
  let at = -start;
  for await (const chunk of chunks) {
    const first = Math.max(0, at);
    const piece = chunk.subarray(first - at);
    at += chunk.length;
    if (at > length) throw new RangeError('more follows its NumPy array: save one array to a file');
    yield isWanted ? piece.filter((_, i) => isWanted(Math.floor((first + i) / type.bytes))) : piece;
  }
  if (at < length) throw new RangeError('its NumPy array is cut short');
}

/** Rows of integers that are no longer than this may be draws, as in a lottery. */
const LONGEST_DRAW = 100;
const MOST_TRANSPOSED = 2 ** 26;

/** The words of an array that is stored column by column, row by row. */
async function* transposed(
  body: AsyncIterable<Uint8Array>,
  { shape: [rows, columns], type: { bytes } }: Header,
) {
  const all = new Uint8Array(rows * columns * bytes);
  let at = 0;
  for await (const chunk of body) {
    for (const byte of chunk) {
      const word = Math.floor(at / bytes);
      all[((word % rows) * columns + Math.floor(word / rows)) * bytes + (at++ % bytes)] = byte;
    }
  }
  yield all;
}

export const npy: Format<Peeked> = {
  names: ['npy'],
  columns: 'several',
  fit: ({ head }) => (latin1(head.subarray(0, 6)) === SIGNATURE ? FIT.signature : FIT.none),
  open(file, { column }) {
    const header = headerOf(file.head);
    const { type, shape, byColumns, isBoolean } = header;
    const isWanted = column === undefined ? undefined : columnFilter(header, column);
    const mayBeDraws =
      !isWanted && type.kind !== 'float' && shape.length === 2 && shape[1] <= LONGEST_DRAW;
    const isTurned = byColumns && mayBeDraws && shape[0] * shape[1] * type.bytes <= MOST_TRANSPOSED;
    const body = bodyOf(file, header, isWanted);
    const reader = wordReader(isTurned ? transposed(body, header) : body, type);
    const isByRows = isTurned || !byColumns;
    const part = isWanted ? `column ${column} of ` : '';
    const order = isByRows ? ', row by row' : ', column by column';
    return {
      ...reader,
      description: `${part}a NumPy array of ${isBoolean ? 'booleans' : reader.description}${shape.length > 1 && !isWanted ? order : ''}`,
      rowLength: mayBeDraws && isByRows ? shape[1] : undefined,
      range: isBoolean ? { min: 0, max: 1 } : undefined,
    };
  },
};
