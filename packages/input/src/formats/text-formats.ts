import type { Reader } from '../batches.js';
import type { LayoutOptions } from '../layout-options.js';
import { dataBlock } from '../text/data-block.js';
import type { Text } from '../text/lines.js';
import { counts } from './counts.js';
import { dieharder } from './dieharder.js';
import { dump } from './dump.js';
import { chooseFormat, FIT } from './format.js';
import { json } from './json.js';
import { numberedRows } from './numbered-rows.js';
import { rConsole } from './r-console.js';
import { shuffles } from './shuffles.js';
import { statedWords } from './stated-words.js';
import { table } from './table.js';
import { VALUE_FORMATS } from './value-formats.js';

export const TEXT_FORMATS = [...VALUE_FORMATS, numberedRows, json, dieharder, dump, rConsole];

async function openBlock(text: Text, options: LayoutOptions): Promise<Reader> {
  if (options.counts) return counts(text, options);
  const isFree = [undefined, 'csv', 'json', 'jsonl', 'list'].includes(options.inputFormat);
  const meant = isFree && ((await shuffles(text, options)) ?? statedWords(text, options));
  if (meant) return meant;
  const format = (await chooseFormat(TEXT_FORMATS, text, options)) ?? table;
  return format.open(text, options);
}

export async function openText(text: Text, options: LayoutOptions): Promise<Reader> {
  // These have a beginning and an end of their own.
  const fits = await Promise.all(
    [json, dieharder, dump, rConsole].map((format) => format.fit(text, options)),
  );
  if (options.counts || fits.includes(FIT.signature)) return openBlock(text, options);
  const remarks: string[] = [];
  const reader = await openBlock(dataBlock(text, remarks), options);
  return {
    ...reader,
    remarks,
    batches: (async function* () {
      remarks.push(...reader.remarks.splice(0));
      yield* reader.batches;
      remarks.push(...reader.remarks);
    })(),
  };
}
