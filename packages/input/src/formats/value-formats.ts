import { base64 } from './base64.js';
import { bits } from './bits.js';
import { digits } from './digits.js';
import { hex } from './hex.js';
import { list } from './list.js';
import { symbols } from './symbols.js';
import { table } from './table.js';
import { uuids } from './uuids.js';

/** The formats of text that holds values and no marks of its own. Numbered rows hold one of these. */
export const VALUE_FORMATS = [list, table, bits, digits, symbols, hex, base64, uuids];
