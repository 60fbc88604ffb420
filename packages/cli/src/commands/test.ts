import { checkFiles } from '../clashes.js';
import { heading, labelled } from '../terminal/layout.js';
import { print, printJson } from '../terminal/output.js';
import { paperTables, resultLines, tallySentence } from '../testing/text.js';
import {
  concludeTrials,
  overallVerdict,
  runTrials,
  sourcesOf,
  type Trial,
  type TrialOptions,
  trialJson,
} from '../testing/trials.js';

function json(trials: Trial[]): object {
  if (trials.length === 1)
    return { [trials[0].source ? 'generator' : 'input']: trials[0].name, ...trialJson(trials[0]) };
  return {
    verdict: overallVerdict(trials),
    generators: trials.map(({ name, verdict, notes }) => ({ generator: name, verdict, notes })),
    results: trials.flatMap((trial) =>
      trialJson(trial).results.map((result) => ({ generator: trial.name, ...result })),
    ),
  };
}

function text(trials: Trial[], battery = 'quick'): string[] {
  const inPaperForm = battery === 'matsumoto-kurita';
  // Several generators' rows would bury the papers' table, which holds the same figures.
  const details =
    inPaperForm && trials.length > 1
      ? []
      : trials.flatMap((trial) => [...heading(trial.name), ...resultLines(trial)]);
  const verdicts = trials.flatMap((trial) =>
    labelled(
      trial.verdict,
      `${trials.length > 1 ? trial.name : 'Verdict'}: ${trial.verdict};`,
      tallySentence(trial),
    ),
  );
  return [...details, ...(inPaperForm ? paperTables(trials) : []), '', ...verdicts].slice(1);
}

export async function test(
  names: string[],
  options: TrialOptions & { json?: boolean },
): Promise<void> {
  checkFiles(options);
  const trials = await runTrials(sourcesOf(names, options), options);
  if (options.json) printJson(json(trials));
  else print(text(trials, options.battery));
  concludeTrials(trials);
}
