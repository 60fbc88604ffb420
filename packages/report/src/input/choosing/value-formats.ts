import { base64 } from '../formats/base64.js';
import { bits } from '../formats/bits.js';
import { digits } from '../formats/digits.js';
import { hex } from '../formats/hex.js';
import { list } from '../formats/list.js';
import { symbols } from '../formats/symbols.js';
import { table } from '../formats/table.js';
import { uuids } from '../formats/uuids.js';

/** The formats of text that holds values and no marks of its own. Numbered rows hold one of these. */
export const VALUE_FORMATS = [list, table, bits, digits, symbols, hex, base64, uuids];
