import { structureSentences } from '@prng/verdict';
import { hasFindings, nameOf } from '../conclusion.js';
import { type JudgingFlags, judgeAll } from '../judging.js';
import { inspectionLines } from '../terminal/inspection.js';
import { heading, title, wrap } from '../terminal/layout.js';
import { print, printJson } from '../terminal/output.js';
import { callLines } from '../terminal/results.js';

export async function inspect(name: string | undefined, flags: JudgingFlags): Promise<void> {
  const [inspection] = await judgeAll(name === undefined ? [] : [name], flags, 'inspect');
  if (flags.strict && hasFindings(inspection)) process.exitCode = 1;
  if (flags.json) return printJson(inspection);
  const section = (label: string, items: string[]) =>
    items.length > 0 ? [...heading(label), ...items.flatMap((item) => wrap(item, '  - '))] : [];
  print([
    ...title(nameOf(inspection)),
    ...callLines(inspection),
    ...inspectionLines(inspection),
    ...section('Structure', structureSentences(inspection.structure)),
    ...section('Notes', inspection.notes),
    ...section('Warnings', inspection.warnings),
  ]);
}
