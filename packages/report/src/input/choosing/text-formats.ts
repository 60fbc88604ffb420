import type { Reader } from '../batches.js';
import { dieharder } from '../formats/dieharder.js';
import { dump } from '../formats/dump.js';
import { json } from '../formats/json.js';
import { numberedRows } from '../formats/numbered-rows.js';
import { rConsole } from '../formats/r-console.js';
import { table } from '../formats/table.js';
import type { Text } from '../text/lines.js';
import { chooseFormat, type LayoutOptions } from './guess.js';
import { VALUE_FORMATS } from './value-formats.js';

export const TEXT_FORMATS = [...VALUE_FORMATS, numberedRows, json, dieharder, dump, rConsole];

export async function openText(text: Text, options: LayoutOptions): Promise<Reader> {
  const format = (await chooseFormat(TEXT_FORMATS, text, options)) ?? table;
  return format.open(text, options);
}
