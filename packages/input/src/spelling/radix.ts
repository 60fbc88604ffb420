// Integers in another base than ten, without a prefix that says so.
import { lineError } from '../batches.js';
import { exactly, type Spelling } from './numerals.js';

const BASES = {
  2: { name: 'binary', prefix: '0b', digits: /^[01]+$/ },
  8: { name: 'octal', prefix: '0o', digits: /^[0-7]+$/ },
  16: { name: 'hexadecimal', prefix: '0x', digits: /^[\da-f]+$/i },
};

export function radixSpelling(radix: keyof typeof BASES): Spelling {
  const { name, prefix, digits } = BASES[radix];
  return {
    description: `, in ${name}`,
    isHexadecimal: radix === 16,
    parse(text, line) {
      const bare = text.trim().replace(/^"|"$/g, '');
      const numeral =
        bare.slice(0, 2).toLowerCase() === '0x' && radix === 16 ? bare.slice(2) : bare;
      if (digits.test(numeral)) return exactly(prefix + numeral);
      throw lineError(
        line,
        text === '' ? 'a value is missing' : `"${text.slice(0, 40)}" is not a number in ${name}`,
      );
    },
  };
}
