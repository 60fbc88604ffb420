// Turns what the form holds into the library's sources and options.

import { readNumbers } from '@prng/input';
import { parseExpectation } from '@prng/tests';
import { parseGenerator, type ReportOptions, type Source } from '@prng/verdict';
import { startGenerator } from '@prng/verdict/generators';
import { parseCount, parseRange, parseSeed } from '@prng/verdict/text';
import type { Settings, Subject } from '../messages.js';
import { blaming } from './errors.js';
import { runPastedCode } from './pasted-code.js';

export interface Candidate {
  source: Source;
  options: ReportOptions;
}

function parsed<Value>(settings: Settings, key: keyof Settings, parse: (text: string) => Value) {
  const text = settings[key];
  return text === undefined ? undefined : blaming(key, () => parse(text));
}

function checkedExpectation(text: string): string {
  parseExpectation(text);
  return text;
}

function optionsOf(settings: Settings): ReportOptions {
  return {
    expect: parsed(settings, 'expect', checkedExpectation),
    counts: settings.counts ? true : undefined,
    seed: parsed(settings, 'seed', parseSeed),
    range: parsed(settings, 'range', (text) => parseRange(text, 'the range')),
    bits: parsed(settings, 'bits', (text) => parseCount(text, 'the number of bits')),
  };
}

function named(field: 'generator' | 'beside', text: string, options: ReportOptions): Candidate {
  const source = blaming(field, () => parseGenerator(text));
  if (options.seed !== undefined) {
    blaming('seed', () => startGenerator(source, source.spec, options));
  }
  return { source, options };
}

const PIECE_BYTES = 2 ** 20;

/** A file of any size is read in bounded memory. */
async function* piecesOf(file: File, onRead: (share: number) => void): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < file.size; at += PIECE_BYTES) {
    yield new Uint8Array(await file.slice(at, at + PIECE_BYTES).arrayBuffer());
    onRead(Math.min(1, (at + PIECE_BYTES) / file.size));
  }
}

/** `onRead` receives the share of a file that has been read. */
export async function candidatesOf(
  subject: Subject,
  onRead: (share: number) => void,
): Promise<Candidate[]> {
  const options = optionsOf(subject.settings);
  if (subject.kind === 'generator') {
    const first = named('generator', subject.generator, options);
    return subject.beside ? [first, named('beside', subject.beside, options)] : [first];
  }
  if (subject.kind === 'code') {
    const { name = 'your code', code, settings } = subject;
    return [
      { source: runPastedCode(code), options: { ...options, name, member: settings.member } },
    ];
  }
  const { numbers, settings } = subject;
  const file = typeof numbers === 'string' ? new File([numbers], 'the pasted text') : numbers;
  const layout = {
    sheet: settings.sheet,
    column: settings.column,
    inputFormat: settings.inputFormat,
    header: settings.header ? true : undefined,
  };
  const readOptions = { ...options, ...layout, name: file.name, finite: true };
  return [{ source: await readNumbers(piecesOf(file, onRead), readOptions), options }];
}
