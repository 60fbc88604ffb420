import { OptionError, wordingOf } from '@prng/core';
import { counted } from '@prng/core/internal';
import {
  type Batch,
  type Expectation,
  type Input,
  type Items,
  parseExpectation,
  type TestResult,
  ValueError,
  type Values,
} from '@prng/tests';
import { mentionOf, TEST_TRAITS } from '@prng/tests/internal';
import { type Design, designOf } from './design.js';
import { lookAhead } from './look-ahead.js';
import { slipIn, slipText } from './slips.js';
import type { OpenOptions, Subject } from './source.js';

/** A file numbers its words. Where their distribution is stated, the tests take the words themselves. */
function wordReader(file: Input, expect: Expectation): (places: Values | Items) => Items {
  const named = [...(parseExpectation(expect).weights?.keys() ?? [])];
  const inAnyCase = new Map(named.map((word) => [word.toUpperCase(), word]));
  return (places) =>
    Array.from(places as ArrayLike<number>, (place) => {
      const symbol = file.symbols?.[place] as string;
      // A reader that was told the distribution has matched the words itself.
      return file.expect === undefined ? (inAnyCase.get(symbol.toUpperCase()) ?? symbol) : symbol;
    });
}

export async function openFile(file: Input, options: OpenOptions): Promise<Subject> {
  const { name = file.name, bits, expect = file.expect } = options;
  const { symbols, holdsCounts } = file;
  const isStated = expect !== undefined;
  const { range = bits === undefined && !isStated ? file.range : undefined } = options;
  if (options.counts && !holdsCounts) {
    throw new RangeError(`${name} was not read as counts: pass counts to readNumbers`);
  }
  const holdsLists = isStated && parseExpectation(expect).lists !== undefined;
  const { first, all } = await lookAhead(file.batches, options);
  const isRangeOpen = range === undefined && bits === undefined;
  const { draws, isOneOrder, explanation }: Design =
    first && !isStated && !holdsCounts ? designOf(file, first, isRangeOpen, options) : {};
  const slip = first && !symbols && !holdsCounts && !holdsLists ? slipIn(first) : undefined;
  if (slip && isRangeOpen && !isStated) {
    throw new OptionError(
      (spell) =>
        `${name}: ${slipText(slip)}. If it can occur, declare the range of the values with ${spell('range')}`,
    );
  }
  const wordsOf = symbols && isStated ? wordReader(file, expect) : undefined;

  let latest: Batch | undefined;
  let latestStart = 0;
  let hasEnded = false;
  async function* batches() {
    for await (const batch of all) {
      latestStart += latest?.values.length ?? 0;
      latest = batch;
      yield wordsOf?.(batch.values) ?? batch.values;
    }
    hasEnded = true;
  }

  /** A value that cannot occur ends the reading, so it stands in the latest batch. */
  function withLine(result: TestResult): TestResult {
    const isOfValue = TEST_TRAITS.get(result.test)?.category === 'support';
    const line = isOfValue && latest?.lines?.[Number(result.value) - 1 - latestStart];
    if (!line) return result;
    const mayBeTitle = result.value === 1 && symbols !== undefined;
    const hint = mayBeTitle ? `; if that is a title, say so with ${mentionOf('header')}` : '';
    return { ...result, evidence: `line ${line}, ${result.evidence}${hint}` };
  }

  return {
    name,
    kind: 'input',
    stream: {
      batches: batches(),
      range,
      bits,
      expect,
      draws,
      isOneOrder,
      symbols,
      holdsCounts,
      storedBits: file.storedBits,
      isFinite: file.finite,
      isChecked: file.isText,
    },
    notes: [],
    readAs: file.description,
    annotate({ result, values }) {
      const amount = `${hasEnded ? '' : 'the first '}${counted(values, holdsLists ? 'row' : 'value')}`;
      return {
        ...result,
        results: result.results.map(withLine),
        notes: [
          `Read ${amount} as ${file.description}.`,
          ...result.notes,
          ...file.remarks,
          ...(slip ? [`Look at ${slipText(slip)}.`] : []),
        ],
        ...(explanation && { explanation }),
      };
    },
    read: (values) => file.linesRead?.() ?? { values, setAside: [], moreSetAside: 0 },
    stuckBits: file.stuckBits,
    locate(error) {
      if (!(error instanceof RangeError) || !latest) return error;
      const line = error instanceof ValueError && latest.lines?.[error.index - latestStart];
      const place = line ? `line ${line}, ` : '';
      return new OptionError(
        (spell) => `${name}: ${place}${wordingOf(error)(spell)} (read as ${file.description})`,
      );
    },
  };
}
