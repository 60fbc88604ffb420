// Writes values as other programs do.
import { gzipSync } from 'node:zlib';

export const rows = (values, row) => values.map(row).join('\n');

export const groups = (items, width) =>
  Array.from({ length: Math.ceil(items.length / width) }, (_, i) =>
    items.slice(i * width, (i + 1) * width),
  );

export const wrapped = (values, width, separator) =>
  rows(groups(values, width), (row) => row.join(separator));

const padded = (value, radix, width) => value.toString(radix).padStart(width, '0');
const bytesOf = (Words, values) => Buffer.from(Words.from(values).buffer);
const littleEndian = (words) => bytesOf(Uint32Array, words);
const bigEndian = (words) => littleEndian(words).swap32();
const wide = (values) => bytesOf(BigInt64Array, values.map(BigInt));

export function npy(descr, shape, body, byColumns = false) {
  const header = `{'descr': '${descr}', 'fortran_order': ${byColumns ? 'True' : 'False'}, 'shape': (${shape},), }`;
  return Buffer.concat([
    Buffer.from(`\x93NUMPY\x01\0\x76\0${header.padEnd(117)}\n`, 'latin1'),
    body,
  ]);
}

const asText = (row) => row.toString('latin1').replace(/[^ -~]/g, '.');

/** As hexdump and od write: lines like the one before become a star, and a last offset ends it. */
function dump(bytes, offsetOf, cellsOf) {
  const lines = groups(bytes, 16).flatMap((row, i, all) => {
    if (i === 0 || !row.equals(all[i - 1])) return [`${offsetOf(16 * i)} ${cellsOf(row)}`];
    return i > 1 && row.equals(all[i - 2]) ? [] : ['*'];
  });
  return `${[...lines, offsetOf(bytes.length)].join('\n')}\n`;
}

const cells = (size, format) => (row) =>
  groups(row, size)
    .map((cell) => format(cell.readUIntLE(0, size)))
    .join(' ');
const octalOffset = (offset) => padded(offset, 8, 7);
const hexPairs = (row, size) => groups(row.toString('hex'), size).join(' ');

const dieharder = (type, values, format) =>
  `type: ${type}\ncount: ${values.length}\nnumbit: 32\n${rows(values, format)}\n`;

const numbered = (lines, numberOf) => rows(lines, (line, i) => `${numberOf(i)}${line}`);

const packed = (bits, order) =>
  Buffer.from(groups(bits, 8).map((byte) => Number.parseInt(order(byte).join(''), 2)));

const rConsole = (values) =>
  `> x\n${numbered(
    groups(values, 5).map((row) => row.join(' ')),
    (i) => `[${5 * i + 1}] `.padStart(8),
  )}\n> `;

/** By the kind of value: each format's name, its writer, and the options that it needs. */
export const WRITERS = {
  words: [
    ['hexadecimal words', (words) => rows(words, (word) => padded(word, 16, 8))],
    [
      'unpadded hexadecimal',
      (words) => `value\n${rows(words, (word) => word.toString(16).toUpperCase())}`,
    ],
    ['long hexadecimal tokens', (words) => groups(bigEndian(words).toString('hex'), 64).join('\n')],
    ['one line of hexadecimal', (words) => bigEndian(words).toString('hex')],
    [
      'hexadecimal in a column',
      (words) => `n,word\n${rows(words, (word, i) => `${i},${padded(word, 16, 8)}`)}`,
    ],
    [
      'xxd',
      (words) =>
        rows(
          groups(littleEndian(words), 16),
          (row, i) => `${padded(16 * i, 16, 8)}: ${hexPairs(row, 4).padEnd(39)}  ${asText(row)}`,
        ),
    ],
    [
      'hexdump -C',
      (words) =>
        dump(
          littleEndian(words),
          (at) => padded(at, 16, 8),
          (row) => ` ${hexPairs(row, 2)}  |${asText(row)}|`,
        ),
    ],
    [
      'hexdump',
      (words) =>
        dump(
          littleEndian(words),
          (at) => padded(at, 16, 7),
          cells(2, (x) => padded(x, 16, 4)),
        ),
    ],
    [
      'od',
      (words) =>
        dump(
          littleEndian(words),
          octalOffset,
          cells(2, (x) => padded(x, 8, 6)),
        ),
    ],
    [
      'od -t u4',
      (words) =>
        dump(
          littleEndian(words),
          octalOffset,
          cells(4, (x) => String(x).padStart(10)),
        ),
    ],
    ['base64', (words) => groups(littleEndian(words).toString('base64'), 76).join('\r\n')],
    [
      'base64url tokens',
      (words) => rows(groups(littleEndian(words), 32), (token) => token.toString('base64url')),
    ],
    ['uint32 in NumPy', (words) => npy('>u4', words.length, bigEndian(words))],
    ['64-bit words that hold them', wide],
    ['gzip of raw words', (words) => gzipSync(littleEndian(words))],
    ["dieharder's x", (words) => dieharder('x', words, (word) => word.toString(16))],
    ["dieharder's o", (words) => dieharder('o', words, (word) => word.toString(8))],
    ["dieharder's b", (words) => dieharder('b', words, (word) => padded(word, 2, 32))],
    [
      'numbered rows',
      (words) => numbered(wrapped(words, 6, ' ').split('\n'), (i) => `${6 * i + 1}: `),
    ],
  ],
  reals: [
    ['raw doubles', (reals) => bytesOf(Float64Array, reals)],
    ['big-endian doubles', (reals) => bytesOf(Float64Array, reals).swap64()],
    ['raw float32', (reals) => bytesOf(Float32Array, reals)],
    ['big-endian float32', (reals) => bytesOf(Float32Array, reals).swap32()],
    ['NumPy', (reals) => npy('<f8', reals.length, bytesOf(Float64Array, reals))],
    [
      'a column in NumPy',
      (reals) =>
        npy(
          '<f4',
          `${reals.length}, 2`,
          bytesOf(
            Float32Array,
            reals.flatMap((u) => [7, u]),
          ),
        ),
      { column: '2' },
    ],
    ['gzip of a list', (reals) => gzipSync(reals.join('\n'))],
    [
      'JSON Lines',
      (reals) =>
        rows(reals, (value, id) => JSON.stringify({ id, at: { value }, note: 'a "b", [c]' })),
    ],
    [
      'nested JSON',
      (data) => JSON.stringify({ shape: [1, 2], result: { random: { data } }, id: 1 }),
    ],
    [
      'JSON by path',
      (b) => JSON.stringify({ a: b.toSorted(), deep: { b } }),
      { column: '$.deep.b' },
    ],
    ['JSON from pandas', (reals) => JSON.stringify({ u: { ...reals } })],
    ['rows in JSON', (reals) => JSON.stringify(groups(reals, 4)), { column: '1-4' }],
    ["R's console", rConsole],
    ["R's write.table", (reals) => `"x"\n${rows(reals, (u, i) => `"${i + 1}" ${u}`)}`],
    [
      "R's write.table of two",
      (reals) => `"x" "y"\n${rows(reals, (u, i) => `"r${i}" ${u} 0`)}`,
      { column: 'x' },
    ],
    ["R's write.csv", (reals) => `"","x"\n${rows(reals, (u, i) => `"${i + 1}",${u}`)}`],
    ['an index beside the values', (reals) => rows(reals, (u, i) => `${i} ${u}`)],
    [
      'names that begin with #',
      (reals) => `#made,1\nname,u\n${rows(reals, (u, i) => `${i % 3 ? '' : '#'}t${i},${u}`)}`,
    ],
    [
      'a range of columns',
      (reals) => `day,a,b,c,d\n${numbered(wrapped(reals, 4, ',').split('\n'), (i) => `d${i},`)}`,
      { column: 'a:d' },
    ],
    [
      'several values in a cell',
      (reals) => `day,all\n${numbered(wrapped(reals, 4, ' ').split('\n'), (i) => `d${i},`)}`,
    ],
    ["dieharder's f", (reals) => dieharder('f', reals, String)],
  ],
  dice: [
    ['a string of digits', (dice) => dice.join('')],
    ['groups of digits', (dice) => wrapped(groups(dice.join(''), 5), 10, ' ')],
    [
      'letters',
      (dice) =>
        `Faces\n${wrapped(
          dice.map((face) => ' GHIJKL'[face]),
          60,
          '',
        )}`,
    ],
    ['a byte each', (dice) => Buffer.from(dice)],
    ['big-endian words', bigEndian],
    ['16-bit words', (dice) => bytesOf(Uint16Array, dice)],
    ['int64 in NumPy', (dice) => npy('<i8', dice.length, wide(dice))],
  ],
  coins: [
    ['H and T', (coins) => coins.map((coin) => 'HT'[coin]).join('')],
    ['H and T on lines', (coins) => `toss\n${rows(coins, (coin) => 'HT'[coin])}`],
    ['True and False', (coins) => coins.map((coin) => (coin ? 'True' : 'False')).join(', ')],
    [
      'words in a column',
      (coins) => `n,toss\n${rows(coins, (coin, i) => `${i},${coin ? 'tails' : 'Heads'}`)}`,
    ],
    ['booleans in JSON', (coins) => JSON.stringify(coins.map(Boolean))],
    ['booleans in NumPy', (coins) => npy('|b1', coins.length, Buffer.from(coins))],
    ['-1 and 1', (coins) => rows(coins, (coin) => 2 * coin - 1)],
    [
      '-1 and 1 in bytes',
      (coins) =>
        bytesOf(
          Int8Array,
          coins.map((coin) => 2 * coin - 1),
        ),
    ],
    ['a byte each', (coins) => Buffer.from(coins)],
    ['packed bits', (coins) => packed(coins, (byte) => byte), { inputFormat: 'packed-msb' }],
    [
      'packed bits, lowest first',
      (coins) => packed(coins, (byte) => byte.toReversed()),
      { inputFormat: 'packed-lsb' },
    ],
  ],
};
