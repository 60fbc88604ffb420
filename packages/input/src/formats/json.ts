// JSON and JSON Lines, in one pass and bounded memory.

import { OptionError } from '@prng/core';
import { lineError, type Reader } from '../batches.js';
import type { LayoutOptions } from '../layout-options.js';
import type { Spelling } from '../spelling/numerals.js';
import { anySpelling } from '../spelling/spellings.js';
import { statedSpelling } from '../spelling/symbols.js';
import { jsonAlone } from '../tables/json-alone.js';
import {
  candidates,
  chooseLists,
  isAskedFor,
  isIndex,
  type List,
  Lists,
  severalLists,
  TELLING_VALUES,
} from '../tables/json-lists.js';
import { beginsAsJson, type Container, JsonScanner } from '../tables/json-scanner.js';
import { DataBlock } from '../text/data-block.js';
import type { Text } from '../text/lines.js';
import { readerOf } from '../text/scan.js';
import { FIT, type Format } from './format.js';

/** The lists in the head. A first pass finds which rows are too long to have columns. */
function listsInHead({ head, isWhole }: Text): Lists {
  const pass = (lists: Lists) => {
    const scanner = new JsonScanner({
      leaf: (text, path, parent) => lists.add(text, path, parent),
    });
    scanner.push(head.join('\n'));
    if (isWhole) scanner.finish();
    return lists;
  };
  return pass(new Lists(pass(new Lists()).longRows));
}

function noList(lists: List[], column?: string): RangeError {
  const names = candidates(lists).map(({ name }) => name);
  if (column === undefined || names.length === 0)
    return new RangeError('the JSON holds no list of numbers');
  if (names[0] === '') {
    return new OptionError(
      (spell) => `a flat JSON array has no columns: leave out ${spell('column')}`,
    );
  }
  return new OptionError(
    (spell) =>
      `there is no "${column}": choose ${names.slice(0, 12).join(' or ')} with ${spell('column')}`,
  );
}

/** Gathers the values of the chosen lists, and watches for a rival that the head did not show. */
class Gatherer {
  readonly block = new DataBlock();
  readonly batcher = this.block.batcher;
  readonly lists: Lists;
  chosen: string[];
  spelling: Spelling;
  readonly #column: string | undefined;
  readonly #seenInHead: string[];
  /** The path of what holds the values, and that of the records or rows which must each have them. */
  #holderPath: string | undefined;
  #recordPath: string | undefined;
  #givenInRecord = 0;

  constructor(inHead: Lists, chosen: List[], { column, expect }: LayoutOptions) {
    this.lists = new Lists(inHead.longRows);
    this.chosen = chosen.map(({ name }) => name);
    this.spelling = statedSpelling(expect) ?? anySpelling(chosen.flatMap(({ sample }) => sample));
    this.#column = column;
    this.#seenInHead = inHead.all
      .filter(({ count }) => count >= TELLING_VALUES)
      .map(({ name }) => name);
  }

  leaf(text: string, path: string, parent: Container, line: number): void {
    const list = this.lists.add(text, path, parent);
    if (this.chosen.includes(list.name)) {
      this.batcher.add(this.spelling.parse(text, line), line);
      this.#holderPath = parent.path;
      this.#givenInRecord++;
    } else if (list.count === TELLING_VALUES && !this.#seenInHead.includes(list.name)) {
      this.#meet(list, line);
    }
  }

  close({ path, isItem, hasItemsWithin }: Container, line: number): void {
    const holderPath = this.#holderPath;
    // The record that must hold a value is the item nearest above it, so its path begins the holder's.
    const isAbove = holderPath !== undefined && `${holderPath}.`.startsWith(`${path}.`);
    if (!isItem || hasItemsWithin || !isAbove) return;
    this.#recordPath ??= path;
    if (path !== this.#recordPath) return;
    if (this.#givenInRecord < this.chosen.length)
      throw lineError(line, `a record lacks "${this.chosen.join('" or "')}"`);
    this.#givenInRecord = 0;
  }

  /** A list that begins beyond the head. */
  #meet(list: List, line: number): void {
    const column = this.#column;
    const isSettled =
      column !== undefined && (this.chosen.includes(column) || !isAskedFor(list, column));
    if (isSettled || isIndex(list) || candidates([list]).length === 0) return;
    const rivals = this.lists.all.filter(({ name }) => this.chosen.includes(name));
    if (rivals.length > 0) throw severalLists([...rivals, list], column);
    this.chosen = [list.name];
    this.spelling = anySpelling(list.sample);
    for (const text of list.sample) this.batcher.add(this.spelling.parse(text, line), line);
  }
}

export const json: Format<Text> = {
  names: ['json', 'jsonl'],
  columns: 'several',
  fit: ({ head }) => (beginsAsJson(head) ? FIT.signature : FIT.none),
  open(text, options): Reader {
    const { column } = options;
    const inHead = listsInHead(text);
    const chosen = chooseLists(inHead.all, column, text.isWhole);
    if (chosen.length === 0 && text.isWhole) throw noList(inHead.all, column);
    const gatherer = new Gatherer(inHead, chosen, options);
    const { block } = gatherer;
    async function* batches() {
      const scanner = new JsonScanner(gatherer);
      for await (const chunk of jsonAlone(text, block)) {
        scanner.push(chunk);
        yield* gatherer.batcher.take();
      }
      scanner.finish();
      if (gatherer.chosen.length === 0) throw noList(gatherer.lists.all, column);
      if (chosen.length === 0)
        block.remarks.push(`The list that was read is "${gatherer.chosen[0]}".`);
      yield* block.finish();
    }
    const names = gatherer.chosen.join('", "');
    const { description, range, symbols } = gatherer.spelling;
    const source = names ? `"${names}" in JSON` : 'a JSON array';
    const count = () => block.batcher.count / (gatherer.spelling.valuesPerWord ?? 1);
    return {
      ...readerOf({ batches: batches(), block }, count),
      description: `${source}${description}`,
      range,
      symbols,
      rowLength: chosen.length > 1 ? chosen.length : undefined,
    };
  },
};
