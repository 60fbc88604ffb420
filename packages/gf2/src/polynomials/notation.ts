import { OptionError } from '@prng/core';
import {
  degree,
  exponents,
  fromExponents,
  MAX_DEGREE,
  type Polynomial,
  reciprocal,
} from './polynomial.js';

/** Says what a list or a number leaves out. Nothing is guessed. */
export interface NotationOptions {
  /** The list lacks its 0, or the number its lowest bit (Koopman's notation). */
  implicitOne?: boolean;
  /** The number lacks its top term, which has this degree (as CRCs are written). */
  implicitTop?: number;
  /** The list holds the taps: the exponents without their 0. */
  taps?: boolean;
  /** The list holds lags: "17,3" is a[t] = a[t-17] xor a[t-3], which is x^17 + x^14 + 1. */
  lags?: boolean;
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function distinctTerms(list: number[]): Polynomial {
  const seen = new Set<number>();
  for (const exponent of list) {
    if (exponent > MAX_DEGREE) {
      throw new RangeError(`the degree ${exponent} is above the limit of ${MAX_DEGREE}`);
    }
    if (seen.has(exponent)) throw new RangeError(`the exponent ${exponent} appears twice`);
    seen.add(exponent);
  }
  return fromExponents(list);
}

function parseSum(text: string): Polynomial {
  const plain = text
    .replace(
      /[⁰¹²³⁴-⁹]+/g,
      (digits) => `^${[...digits].map((d) => SUPERSCRIPTS.indexOf(d)).join('')}`,
    )
    .replace(/\*\*/g, '^')
    .replace(/\s*\^\s*[{(]?(\d+)[})]?/g, '^$1')
    .toLowerCase();
  if (new Set(plain.match(/[a-z]/g)).size > 1) {
    throw new RangeError(`"${text}" is not a polynomial in one variable, such as x^17+x^3+1`);
  }
  return distinctTerms(
    plain.split(/[-+−⊕]/).map((part) => {
      const term = /^(?:1|([a-z])(?:\^(\d+))?)$/.exec(part.trim());
      if (!term)
        throw new RangeError(`"${part.trim()}" in "${text}" is not a term such as x^3, x or 1`);
      return term[1] ? Number(term[2] ?? 1) : 0;
    }),
  );
}

function parseList(list: number[], { implicitOne, taps, lags }: NotationOptions): Polynomial {
  const rest = list.includes(0) ? list : [...list, 0];
  if (lags) {
    const longest = degree(distinctTerms(rest));
    return distinctTerms(rest.map((lag) => longest - lag));
  }
  if (rest === list || implicitOne || taps) return distinctTerms(rest);
  throw new OptionError(
    (spell) =>
      `the list ${list} has no 0: add it if these are exponents, or say that they are taps (${spell('taps', true)}) or lags (${spell('lags', true)})`,
  );
}

function parseNumber(
  text: string,
  { implicitOne, taps, implicitTop }: NotationOptions,
): Polynomial {
  let polynomial = implicitOne || taps ? (BigInt(text) << 1n) | 1n : BigInt(text);
  if (implicitTop !== undefined) {
    if (degree(polynomial) >= implicitTop) {
      throw new RangeError(`${text} does not fit below a top term of degree ${implicitTop}`);
    }
    polynomial |= fromExponents([implicitTop]);
  }
  if (polynomial & 1n) return distinctTerms(exponents(polynomial));
  throw new OptionError(
    (spell) =>
      `${text} has no constant term: if it leaves that out, say so (${spell('implicitOne', true)}); otherwise write it as a sum`,
  );
}

/** The test patterns of ITU-T O.150 and its kin, by their degree: the exponent of the middle term. */
const PRBS: Record<number, number | undefined> = { 7: 6, 9: 5, 11: 9, 15: 14, 23: 18, 31: 28 };

function parsePrbs(top: number): Polynomial {
  const middle = PRBS[top];
  if (middle) return fromExponents([top, middle, 0]);
  throw new RangeError(
    `there is no PRBS${top}; the names are PRBS${Object.keys(PRBS).join(', PRBS')}`,
  );
}

/**
 * The name of a test pattern that the standards write with just these terms. They count the terms as
 * lags, so the pattern itself is the sequence of the reciprocal.
 *
 * @example
 * prbsName(parsePolynomial('x^7+x^6+1')); // => 'PRBS7'
 */
export function prbsName(p: Polynomial): string | undefined {
  const top = degree(p);
  return PRBS[top] && p === parsePrbs(top) ? `PRBS${top}` : undefined;
}

/**
 * Reads `x^17+x^3+1`, `1 + z**3 + z**17`, `X¹⁷+X³+1`, the exponents `17,3,0`, the bits
 * `0x20009`, or a name such as `PRBS7`.
 * Throws on a list or number without a constant term, unless an option explains it.
 *
 * @example
 * parsePolynomial('x^3+x+1'); // => 11n
 */
export function parsePolynomial(text: string, options: NotationOptions = {}): Polynomial {
  const trimmed = text.trim();
  const prbs = /^prbs[-_ ]?(\d+)$/i.exec(trimmed);
  if (prbs) {
    const terms = parsePrbs(Number(prbs[1]));
    // Read as lags, its terms give the pattern itself.
    return options.lags ? reciprocal(terms) : terms;
  }
  const digits = trimmed.replaceAll('_', '');
  const list = trimmed.replace(/^[[({]\s*|\s*[\])}]$/g, '');
  const isNumber = /^0(x[\da-f]+|b[01]+|o[0-7]+)$/i.test(digits);
  const isList = /^\d+([\s,;]+\d+)*$/.test(list) && (list !== '1' || options.lags);
  if ((options.implicitTop !== undefined && !isNumber) || (options.lags && !isList)) {
    throw new RangeError(
      `"${text}" is not a ${options.lags ? 'list of lags' : 'hexadecimal number'}`,
    );
  }
  if (isNumber) return parseNumber(digits, options);
  return isList ? parseList(list.split(/[\s,;]+/).map(Number), options) : parseSum(trimmed);
}

/** The polynomial as a sum, such as `x^17+x^3+1`. */
export function formatPolynomial(p: Polynomial): string {
  return (
    exponents(p)
      .map((e) => ['1', 'x'][e] ?? `x^${e}`)
      .join('+') || '0'
  );
}

/** The recurrence whose characteristic polynomial is `p`, such as `a[t+17] = a[t+3] xor a[t]`. */
export function formatRecurrence(p: Polynomial): string {
  const [top, ...rest] = exponents(p).map((e) => (e ? `a[t+${e}]` : 'a[t]'));
  return `${top} = ${rest.join(' xor ') || '0'}`;
}
