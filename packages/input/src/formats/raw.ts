// Binary words without any header.

import type { Peeked } from '../bytes/head.js';
import { watchedWordReader } from '../bytes/stuck-bits.js';
import { guessWordType } from '../bytes/word-types.js';
import type { WordType } from '../bytes/words.js';
import { RAW_FORMATS } from '../format-names.js';
import { FIT, type Format } from './format.js';

/** For a name such as `raw32be`. Plain `raw` is 32 bits, little-endian. */
function typeNamed(name: string): WordType {
  return {
    kind: name.startsWith('float') ? 'float' : 'unsigned',
    bytes: (Number(/\d+/.exec(name)?.[0] ?? 32) / 8) as WordType['bytes'],
    bigEndian: name.endsWith('be'),
  };
}

export const raw: Format<Peeked> = {
  names: RAW_FORMATS,
  fit: () => FIT.lastResort,
  open({ head, chunks }, options) {
    const { inputFormat } = options;
    const type = inputFormat ? typeNamed(inputFormat) : guessWordType(head, options, false);
    const reader = watchedWordReader({ head, chunks }, type, options);
    return { ...reader, description: `raw ${reader.description}` };
  },
};
