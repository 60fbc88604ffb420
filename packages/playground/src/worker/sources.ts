// Turns what the form holds into the library's sources and options.

import { readNumbers } from '@prng/input';
import { parseExpectation } from '@prng/tests';
import { parseGenerator, type ReportOptions, type Source } from '@prng/verdict';
import { startGenerator } from '@prng/verdict/generators';
import { parseCount, parseRange, parseReal, parseSeed } from '@prng/verdict/text';
import { type Settings, type Subject, UNNAMED_CODE } from '../messages.js';
import type { CallSignals } from './call-signals.js';
import { blaming } from './errors.js';
import { piecesOf } from './file-pieces.js';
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
    step: parsed(settings, 'step', (text) => parseReal(text, 'the step')),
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

type OnRead = (share: number) => void;

export async function logOf(
  { numbers, settings }: Extract<Subject, { kind: 'numbers' }>,
  onRead: OnRead,
): Promise<Candidate> {
  const options = optionsOf(settings);
  const file = typeof numbers === 'string' ? new File([numbers], 'the pasted text') : numbers;
  const layout = {
    sheet: settings.sheet,
    column: settings.column,
    inputFormat: settings.inputFormat,
    header: settings.header ? true : undefined,
  };
  const readOptions = { ...options, ...layout, name: file.name, finite: true };
  return { source: await readNumbers(piecesOf(file, onRead), readOptions), options };
}

/** `onRead` receives the share of a file that has been read. */
export async function candidatesOf(
  subject: Subject,
  onRead: OnRead,
  signals: CallSignals,
): Promise<Candidate[]> {
  if (subject.kind === 'numbers') return [await logOf(subject, onRead)];
  const options = optionsOf(subject.settings);
  if (subject.kind === 'generator') {
    const first = named('generator', subject.generator, options);
    return subject.beside ? [first, named('beside', subject.beside, options)] : [first];
  }
  const { name = UNNAMED_CODE, code, settings } = subject;
  const source = signals.guard(() => runPastedCode(code));
  return [{ source, options: { ...options, ...signals, name, member: settings.member } }];
}
