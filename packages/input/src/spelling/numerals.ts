// How numbers are spelled in a file. One spelling holds for all of it.
import { lineError } from '../batches.js';

const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$|^0x[\da-f]+$/i;
const GROUPED = /^[-+]?[1-9]\d{0,2}([,.])\d{3}(\1\d{3})*$/;

/** Without what never changes a value: quotes, a spreadsheet's ="...", and spaces between thousands. */
function bare(text: string): string {
  return text
    .replace(/[！-～]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .trim()
    .replace(/^=?"(.*)"$|^'(.*?)'?$/, '$1$2')
    .replace(/^−/, '-')
    .replace(/(?<=\d)[\s'’_](?=\d{3}(\D|$))/g, '');
}

/** Whether this could be a number in some spelling. */
export function looksNumeric(text: string): boolean {
  return PLAIN.test(bare(text).replace(/(?<=\d)[,.](?=\d)/g, ''));
}

/** Whether this stands where a value is missing or has gone wrong. */
export function isMissing(text: string): boolean {
  return /^([-+]?(nan|inf|infinity)|n\/?a|#\S+|null|none|)$/i.test(bare(text));
}

/** Whether this is a title, rather than a number, a damaged number or a missing one. */
export function looksLikeTitle(text: string): boolean {
  return !isMissing(text) && !/^[-+]?\.?\d\S*$/.test(bare(text));
}

/** The value of a plain number: a `bigint` for an integer that a double would round. */
export function exactly(text: string): number | bigint {
  const value = Number(text);
  return Math.abs(value) >= 2 ** 53 && /^([-+]?\d+|0[xob].+)$/i.test(text) ? BigInt(text) : value;
}

/** Reads one number, or the parts of one too long to test whole. Throws, with the line, on anything else. */
export interface Spelling {
  parse(text: string, line: number): number | bigint | bigint[];
  /** For the user, if it is not the plain one. */
  description: string;
  /** The values that it can give, if it settles that. */
  range?: { min: number | bigint; max: number | bigint };
  /** The words that those stand for. */
  symbols?: string[];
  /** Whether this is one of those words, as they were at first. */
  knows?(text: string): boolean;
  /** Whether it takes other words too. */
  isOpen?: boolean;
  isHexadecimal?: boolean;
  /** How many values a word gives, if not one. */
  valuesPerWord?: number;
}

/** The spelling of these first numbers. Throws if a comma could be a decimal or a thousands mark. */
export function spellingOf(sample: string[]): Spelling {
  const texts = sample.map(bare);
  const withComma = texts.filter((text) => text.includes(','));
  const [groupedByPoints, groupedByCommas] = [/\.\d{3}[.,]\d/, /,\d{3}[.,]\d/].map((pattern) =>
    texts.some((text) => pattern.test(text)),
  );
  // One stray comma among many numbers is a mistake, which `parse` will point out.
  const commas = withComma.length > texts.length / 20;
  if (
    commas &&
    !groupedByCommas &&
    !groupedByPoints &&
    withComma.every((text) => GROUPED.test(text))
  ) {
    throw new RangeError(
      `"${withComma[0]}" may have a decimal comma or a thousands mark: save the numbers without thousands marks, or with a decimal point`,
    );
  }
  const decimalComma =
    (groupedByPoints && texts.filter((text) => /\.\d{3}[.,]\d/.test(text)).length > 1) ||
    (commas && !groupedByCommas);
  const thousands = decimalComma
    ? /(?<=\d)\.(?=\d{3}(\D|$))/g
    : commas
      ? /(?<=\d),(?=\d{3}(\D|$))/g
      : undefined;
  return {
    description:
      decimalComma && commas ? ', with decimal commas' : thousands ? ', with thousands marks' : '',
    parse(text, line) {
      if (!thousands && PLAIN.test(text)) return exactly(text);
      const ungrouped = thousands ? bare(text).replace(thousands, '') : bare(text);
      const mixed = decimalComma && ungrouped.includes('.');
      const plain = decimalComma ? ungrouped.replace(',', '.') : ungrouped;
      if (PLAIN.test(plain) && !mixed) return exactly(plain);
      if (plain === '') throw lineError(line, 'a value is missing');
      throw lineError(
        line,
        `"${text.trim().slice(0, 40)}" is not a number${mixed ? ' with a decimal comma, as the others are' : ''}`,
      );
    },
  };
}
