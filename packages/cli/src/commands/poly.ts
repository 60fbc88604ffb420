import * as gf2 from '@prng/gf2';
import { mSequence } from '@prng/gfsr';
import { integerText } from '@prng/verdict/text';
import { type Register, registerOf } from '../sources/captured-bits.js';
import { wrap } from '../terminal/layout.js';
import { print, printJson } from '../terminal/output.js';
import { withProgress } from '../terminal/progress.js';

interface PolyOptions {
  taps?: boolean;
  lags?: boolean;
  implicitOne?: boolean;
  implicitTop?: number;
  fromBits?: boolean;
  factors?: bigint[];
  json?: boolean;
}

const LONGEST_CYCLE_SHOWN = 255;
const MOST_TERMS_SHOWN = 24;

function parsed(text: string, options: PolyOptions): Register {
  const isBare = /^\s*0x/i.test(text) && !options.implicitOne && options.implicitTop === undefined;
  const note =
    'The number is read with both its end terms. If it leaves one out, pass --implicit-top or --implicit-one.';
  return { f: gf2.parsePolynomial(text, options), notes: isBare ? [note] : [] };
}

/** The standards write a pattern's lags as exponents, so its own recurrence is that of their reciprocal. */
function patternOf(f: gf2.Polynomial): { knownAs: string; note: string } | undefined {
  const [written, generated] = [f, gf2.reciprocal(f)].map(gf2.prbsName);
  if (written) {
    return {
      knownAs: written,
      note: `These are the terms of ${written} as the standards write them. They are lags there, so the pattern itself follows the reciprocal's recurrence, and this one runs it backwards.`,
    };
  }
  if (!generated) return undefined;
  return {
    knownAs: generated,
    note: `This recurrence gives the pattern ${generated}. The standards write its reciprocal, ${gf2.formatPolynomial(gf2.reciprocal(f))}, whose terms are the lags.`,
  };
}

/** Spaces let a long sum wrap. */
function sumText(f: gf2.Polynomial): string {
  const terms = gf2.formatPolynomial(f).split('+');
  if (terms.length <= MOST_TERMS_SHOWN) return terms.join(terms.join('+').length > 50 ? ' +' : '+');
  return `${terms.slice(0, 3).join('+')}+...+${terms.slice(-2).join('+')} (${terms.length} terms)`;
}

function recurrenceText(f: gf2.Polynomial): string {
  const [n, ...rest] = gf2.exponents(f);
  if (rest.length >= MOST_TERMS_SHOWN) return 'too long to show; see --json';
  const lags = rest.reverse().map((e) => `a[t-${n - e}]`);
  return `${gf2.formatRecurrence(f)}, that is a[t] = ${lags.join(' xor ') || '0'}`;
}

function factorsText({ factors, unfactored }: gf2.PolynomialDescription): string[] {
  const lines = factors
    .slice(0, 40)
    .map(
      ({ polynomial, multiplicity }) =>
        `${sumText(polynomial)} (degree ${gf2.degree(polynomial)}${multiplicity > 1 ? `, ${multiplicity} times` : ''})`,
    );
  if (factors.length > lines.length)
    lines.push(`and ${factors.length - lines.length} more; see --json`);
  return unfactored > 1n
    ? [...lines, `a part of degree ${gf2.degree(unfactored)}, too large to factor`]
    : lines;
}

export async function poly(parts: string[], options: PolyOptions): Promise<void> {
  const text = parts.join(' ');
  const { f, notes, inverted, bitOrder } = options.fromBits
    ? await registerOf(text)
    : parsed(text, options);
  const { knownAs, note } = patternOf(f) ?? {};
  if (note) notes.push(note);
  const found = await withProgress('Proving', ({ update }) =>
    gf2.describePolynomial(f, { factors: options.factors, onProgress: update }),
  );
  const { irreducible, primitive, order, reason } = found;
  const degree = gf2.degree(f);
  const reciprocal = gf2.reciprocal(f);
  const cycleOf = (p: gf2.Polynomial) =>
    order && order <= LONGEST_CYCLE_SHOWN && f & 1n
      ? mSequence(p, Number(order)).join('')
      : undefined;
  const cycle = cycleOf(f);
  const reciprocalCycle = cycleOf(reciprocal);
  if (options.json) {
    const factors = found.factors.map(({ polynomial, multiplicity }) => ({
      polynomial: gf2.formatPolynomial(polynomial),
      degree: gf2.degree(polynomial),
      multiplicity,
    }));
    return printJson({
      polynomial: gf2.formatPolynomial(f),
      knownAs,
      inverted,
      bitOrder,
      degree,
      terms: gf2.exponents(f).length,
      irreducible,
      primitive,
      order,
      reason,
      factors,
      unfactoredDegree: gf2.degree(found.unfactored),
      recurrence: gf2.formatRecurrence(f),
      reciprocal: gf2.formatPolynomial(reciprocal),
      cycle,
      reciprocalCycle,
      notes,
    });
  }
  const field = (label: string, ...texts: (string | undefined)[]) =>
    texts.flatMap((line, i) => (line ? wrap(line, (i ? '' : label).padEnd(13)) : []));
  const grouped = (bits?: string) => bits?.match(/.{1,64}/g)?.join(' ');
  print([
    ...field('polynomial', sumText(f)),
    ...field('known as', knownAs),
    ...field('degree', `${degree}${inverted ? ', inverted' : ''}`),
    ...field('irreducible', irreducible ? 'yes' : 'no'),
    ...field(
      'primitive',
      primitive
        ? 'yes: every start but zero runs through all other states'
        : `${primitive === null ? 'unknown' : 'no'}: ${reason}`,
    ),
    ...(irreducible ? [] : field('factors', ...factorsText(found))),
    ...field(
      'order',
      order ? `${order < 10n ** 7n ? order : integerText(order)} (the longest cycle)` : 'unknown',
    ),
    ...field('recurrence', recurrenceText(f)),
    ...field('cycle', grouped(cycle)),
    ...field(
      'reciprocal',
      sumText(reciprocal),
      recurrenceText(reciprocal),
      cycle && `cycle ${grouped(reciprocalCycle)}`,
    ),
    '',
    ...wrap(
      'This is read as a characteristic polynomial. Many texts write the reciprocal for the same register; it has the same order and runs backwards, so compare the recurrence with yours.',
    ),
    ...notes.flatMap((note) => wrap(note)),
  ]);
}
