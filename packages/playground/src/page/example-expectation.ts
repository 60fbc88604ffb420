// An example's expectation goes with its code: it stays while that is edited, and leaves when it is replaced.
import type { Settings, Subject } from '../messages.js';
import { EXAMPLES } from './examples.js';

type Code = Extract<Subject, { kind: 'code' }>;

const linesOf = (code: string) =>
  code
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => /\w/.test(line));

/** Whether it still has the heading of the example's function, or half of the example's lines. */
function isEditOf(example: Code, code: string): boolean {
  const lines = linesOf(example.code);
  const kept = lines.filter((line) => linesOf(code).includes(line));
  return kept.some((line) => line.startsWith('function ')) || 2 * kept.length >= lines.length;
}

/** The example from which the code and its expectation have come, if they have. */
export function exampleBehind({ code, settings: { expect } }: Code): Code | undefined {
  return EXAMPLES.map(({ subject }) => subject)
    .filter((subject) => subject.kind === 'code')
    .find((example) => expect && example.settings.expect === expect && isEditOf(example, code));
}

/** The settings for code that has taken the place of an example's. An undo brings the expectation back. */
export function settingsAfter(example: Code | undefined, { code, settings }: Code): Settings {
  if (!example) return settings;
  const { expect: _expect, ...others } = settings;
  return isEditOf(example, code) ? { ...others, expect: example.settings.expect } : others;
}
