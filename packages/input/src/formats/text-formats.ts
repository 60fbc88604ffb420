import { OptionError, type Wording, wordingOf } from '@prng/core';
import { mentionOf } from '@prng/tests/internal';
import type { Reader } from '../batches.js';
import type { LayoutOptions } from '../layout-options.js';
import { beginsAsJson } from '../tables/json-scanner.js';
import { withLikelyBody } from '../text/likely-body.js';
import { isBlank, type Text } from '../text/lines.js';
import { counts, tallyIn } from './counts.js';
import { dieharder } from './dieharder.js';
import { dump } from './dump.js';
import { chooseFormat, FIT } from './format.js';
import { json } from './json.js';
import { numberedRows } from './numbered-rows.js';
import { rConsole } from './r-console.js';
import { shuffles } from './shuffles.js';
import { statedWords } from './stated-words.js';
import { table } from './table.js';
import { tokens } from './tokens.js';
import { VALUE_FORMATS } from './value-formats.js';

export const TEXT_FORMATS = [...VALUE_FORMATS, numberedRows, json, dieharder, dump, rConsole];

async function openValues(text: Text, options: LayoutOptions): Promise<Reader> {
  const isFree = [undefined, 'csv', 'json', 'jsonl', 'list'].includes(options.inputFormat);
  const meant = isFree && ((await shuffles(text, options)) ?? statedWords(text, options));
  if (meant) return meant;
  const format = (await chooseFormat(TEXT_FORMATS, text, options)) ?? table;
  return format.open(text, options);
}

const IF_TALLY = 'it is a table of values and how often each came';

const POINTER: Wording = (spell) => `if ${IF_TALLY}, say so with ${spell('counts')}`;

function withPointer(error: unknown): unknown {
  if (!(error instanceof RangeError)) return error;
  return new OptionError((spell) => `${wordingOf(error)(spell)}; or, ${POINTER(spell)}`);
}

/** Opens what may be a tally that was not declared as one, and points that out. */
async function openPossibleTally(text: Text, options: LayoutOptions): Promise<Reader> {
  const tally = await tallyIn(text);
  if (tally === 'surely')
    throw new OptionError((spell) => `it has a column of counts: ${POINTER(spell)}`);
  if (!tally) return openValues(text, options);
  const reader = await openValues(text, options).catch((error) =>
    Promise.reject(withPointer(error)),
  );
  reader.remarks.push(`If ${IF_TALLY}, say so with ${mentionOf('counts')}.`);
  async function* batches() {
    try {
      yield* reader.batches;
    } catch (error) {
      throw withPointer(error);
    }
  }
  return { ...reader, batches: batches() };
}

export async function openText(whole: Text, options: LayoutOptions): Promise<Reader> {
  const { column, inputFormat, header } = options;
  const isUndeclared = column === undefined && inputFormat === undefined;
  const titled = (text: Text) => ({
    ...text,
    lastTitle: header ? 1 + text.head.findIndex((line) => !isBlank(line)) : 0,
  });
  const mayBeTokens =
    !options.counts && !options.expect && (isUndeclared || inputFormat === 'symbols');
  const ofTokens = mayBeTokens && tokens(titled(whole));
  if (ofTokens) return ofTokens;

  // These have a beginning and an end of their own.
  const fits = await Promise.all(
    [json, dieharder, dump, rConsole].map((format) => format.fit(whole, options)),
  );
  const text = titled(fits.includes(FIT.signature) ? whole : withLikelyBody(whole));
  // A tally is short, so its first and last rows are as telling as any.
  if (options.counts) return counts(beginsAsJson(text.head) ? text : whole, options);
  return isUndeclared ? openPossibleTally(text, options) : openValues(text, options);
}
