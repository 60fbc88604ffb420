// The register behind a captured sequence of bits.

import { existsSync } from 'node:fs';
import { counted } from '@prng/core/internal';
import { berlekampMassey, degree, divide, type Polynomial } from '@prng/gf2';
import { readText } from '../files.js';
import { withProgress } from '../terminal/progress.js';

export interface Register {
  f: Polynomial;
  notes: string[];
  /** Whether each bit is the complement of what the polynomial gives. */
  inverted?: boolean;
  /** For hexadecimal: which bit of each byte comes first. */
  bitOrder?: 'msb' | 'lsb';
}

/** Prefixes of hexadecimal, and what parts the digits into groups. */
const NOT_DIGITS = /\b0x|\\x|[\s,_:]/gi;

/** The bits in each order that they may have been written in. */
function parseBits(argument: string): { bits: number[]; bitOrder?: Register['bitOrder'] }[] {
  const inFile = argument === '-' || (!/^[01\s,]+$/.test(argument) && existsSync(argument));
  const given = inFile ? readText(argument) : argument;
  const text = given.replace(NOT_DIGITS, '');
  const bad = text.search(/[^\da-f]/i);
  if (bad >= 0 || text === '') {
    throw new RangeError(
      `--from-bits takes 0s and 1s, hexadecimal, or a file of them${bad >= 0 ? `, and symbol ${bad + 1} is "${text[bad]}"` : ''}`,
    );
  }
  if (/^0+$/.test(text)) throw new RangeError('the bits are all 0, so they need no recurrence');
  if (/^[01]+$/.test(text) && !/x/i.test(given)) return [{ bits: Array.from(text, Number) }];
  // As in a list of bytes in C, a lone digit has lost its leading zero.
  const digits = given.replace(/\b0x([\da-f])\b/gi, '0$1').replace(NOT_DIGITS, '');
  const bits = [...digits].flatMap((digit) =>
    [3, 2, 1, 0].map((bit) => (Number.parseInt(digit, 16) >> bit) & 1),
  );
  const asWritten = { bits, bitOrder: 'msb' as const };
  if (digits.length % 2 === 1) return [asWritten];
  // Flipping the low three bits of a position mirrors it within its byte.
  return [asWritten, { bits: bits.map((_, i) => bits[i ^ 7]), bitOrder: 'lsb' }];
}

const X_PLUS_ONE = 3n;

const INVERTED =
  'The register is inverted: each bit is the complement of what the recurrence gives, as with XNOR feedback or an inverted output. With xors alone it would take one stage more, and the factor x+1.';

export async function registerOf(argument: string): Promise<Register> {
  const fits = await withProgress('Berlekamp-Massey', ({ update }) =>
    parseBits(argument).map((reading) => ({
      ...reading,
      ...berlekampMassey(reading.bits, update),
    })),
  );
  const [{ bits, bitOrder, polynomial, complexity }, other] = fits.sort(
    (a, b) => a.complexity - b.complexity,
  );
  const spare = bits.length - 2 * complexity;
  const certainty =
    spare < 0
      ? `Others of this degree fit too: ${counted(-spare, 'more bit')} would tell.`
      : `It is confirmed by ${counted(spare, 'bit')} beyond the ${2 * complexity} that determine it.`;
  const notes = [`This is the shortest recurrence of the ${bits.length} bits. ${certainty}`];
  if (bitOrder) {
    const otherwise = other ? ` The other order needs degree ${other.complexity}.` : '';
    notes.push(
      `It fits with the ${bitOrder === 'msb' ? 'most' : 'least'} significant bit of each byte first.${otherwise}`,
    );
  }
  // The factor x + 1 says that the rest of the recurrence has a constant sum, which is then 1.
  const { quotient, remainder } = divide(polynomial, X_PLUS_ONE);
  const inverted = remainder === 0n && degree(quotient) >= 2 && spare >= 0;
  return {
    f: inverted ? quotient : polynomial,
    notes: inverted ? [INVERTED, ...notes] : notes,
    inverted,
    bitOrder,
  };
}
