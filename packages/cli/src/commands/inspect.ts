import { type Inspection, type Json, type OriginOptions, structureSentences } from '@prng/verdict';
import { flagOf } from '../arguments/flags.js';
import { hasFindings, nameOf } from '../conclusion.js';
import { writeAtomically } from '../files.js';
import { type JudgingFlags, judgeAll } from '../judging.js';
import type { RunOptions } from '../searching/run.js';
import { inspectionLines } from '../terminal/inspection.js';
import { heading, title, wrap } from '../terminal/layout.js';
import { originLines } from '../terminal/origin.js';
import { print, printJson } from '../terminal/output.js';
import { callLines } from '../terminal/results.js';

interface InspectFlags extends JudgingFlags, RunOptions, Pick<OriginOptions, 'seeds'> {
  saveState?: string;
}

function saveState(path: string, { origin, originGuess, reasons }: Json<Inspection>): void {
  const found = origin ?? originGuess;
  if (!found) throw new RangeError(`there is no state to save in ${path}: ${reasons.origin}`);
  writeAtomically(path, `${JSON.stringify(found.state)}\n`);
}

const FOR_SEARCH = ['seeds', 'checkpoint', 'shard', 'threads'] as const;

export async function inspect(name: string | undefined, flags: InspectFlags): Promise<void> {
  const stray = [...FOR_SEARCH, 'saveState' as const].find((key) => flags[key] !== undefined);
  if (stray && flags.input === undefined) {
    throw new RangeError(`${flagOf(stray)} applies to the log of --input, not to a generator`);
  }
  let shard: object | undefined;
  const searchSeeds: OriginOptions['searchSeeds'] = async (search) => {
    const { runShard } = await import('../searching/run.js');
    const { storedForm } = await import('../searching/records.js');
    const record = await runShard({ kind: 'seeds', settings: search.settings }, search, flags);
    if (flags.shard) shard = storedForm('shard', record);
    return record.hits;
  };
  // The default search is over before threads would have repaid their start.
  const isLong = FOR_SEARCH.some((key) => flags[key] !== undefined);
  const options = { ...flags, ...(isLong && { searchSeeds }) };
  const [inspection] = await judgeAll(name === undefined ? [] : [name], options, 'inspect');
  if (shard) return printJson(shard);
  if (flags.saveState !== undefined) saveState(flags.saveState, inspection);
  if (flags.strict && hasFindings(inspection)) process.exitCode = 1;
  if (flags.json) return printJson(inspection);
  const section = (label: string, items: string[]) =>
    items.length > 0 ? [...heading(label), ...items.flatMap((item) => wrap(item, '  - '))] : [];
  print([
    ...title(nameOf(inspection)),
    ...callLines(inspection),
    ...originLines(inspection),
    ...inspectionLines(inspection),
    ...section('Structure', structureSentences(inspection.structure)),
    ...section('Notes', inspection.notes),
    ...section('Warnings', inspection.warnings),
  ]);
}
