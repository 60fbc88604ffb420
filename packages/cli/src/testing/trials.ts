import type { RandomGenerator } from '@prng/core';
import type { Battery, BatteryResult, Selection, SliceResult, Verdict } from '@prng/tests';
import { JUDGING_SEED, type StartOptions, startGenerator } from '../generators/start.js';
import { parseSubject, type Subject } from '../generators/subject.js';
import type { InputOptions } from '../input/reading.js';
import { withProgress } from '../terminal/progress.js';
import { runInOrder } from '../threads.js';
import { generatorRun, type TestJob } from './test-job.js';

export interface TrialOptions extends StartOptions, InputOptions {
  input?: string;
  battery?: Battery;
  only?: string[];
  blockLength?: number;
  threshold?: number;
  threads?: number;
}

/** A battery's results on one generator or one file. */
export interface Trial extends BatteryResult {
  name: string;
  /** For a generator: it, at its start. */
  source?: { subject: Subject; rng: RandomGenerator };
  /** For a file: its first values, as fractions. */
  sample?: Float64Array;
}

function selectionOf({ battery, only, blockLength, threshold }: TrialOptions): Selection {
  const own = blockLength !== undefined || threshold !== undefined;
  return {
    battery,
    only,
    ...(own && { weight: { blockLength: blockLength ?? 1024, threshold: threshold ?? 0.5 } }),
  };
}

function startNote(
  rng: RandomGenerator,
  { state, words, seeding }: TrialOptions,
  paperSeeds: boolean,
): string {
  if (paperSeeds) return 'Each repetition starts from the seeds of Appendix B.1 of the 1992 paper.';
  if (rng.seed === undefined) return `The generator starts from ${state ?? words}.`;
  return `The seed is ${typeof rng.seed === 'string' ? `"${rng.seed}"` : rng.seed}${seeding ? `, with --seeding ${seeding}` : ''}.`;
}

async function testGenerators(
  sources: NonNullable<Trial['source']>[],
  options: TrialOptions,
): Promise<Trial[]> {
  const { seed, seeding, state, words } = options;
  const paperSeeds =
    options.battery === 'matsumoto-kurita' && (seed ?? seeding ?? state ?? words) === undefined;
  const jobs = sources.map(
    ({ subject, rng }): TestJob => ({
      kind: 'test',
      generator: subject.name,
      state: rng.toJSON(),
      selection: selectionOf(options),
      paperSeeds,
    }),
  );
  const runs = jobs.map(generatorRun);
  const tasks = runs.flatMap(({ slices }, job) =>
    slices.map(({ size }, slice) => ({ job, slice, size })),
  );
  const total = tasks.reduce((sum, { size }) => sum + size, 0);
  const parts = runs.map((): SliceResult[] => []);
  let done = 0;
  await withProgress('Testing', (progress) => {
    const accept = (result: SliceResult, index: number) => {
      parts[tasks[index].job].push(result);
      done += tasks[index].size;
      progress.update(done / total);
      return false;
    };
    return runInOrder(
      { jobs, tasks: tasks.length, taskAt: (i) => [tasks[i].job, tasks[i].slice], accept },
      options.threads,
    );
  });
  return sources.map((source, i) => {
    const result = runs[i].combine(parts[i]);
    return {
      name: source.subject.name,
      source,
      ...result,
      notes: [startNote(source.rng, options, paperSeeds), ...source.subject.notes, ...result.notes],
    };
  });
}

const FOR_FILES = ['column', 'range', 'bits', 'inputFormat', 'header'] as const;
const FOR_GENERATORS = ['seed', 'seeding', 'state', 'words'] as const;

/** The named generators at their starts; none for --input. Throws on options that do not belong together. */
export function sourcesOf(names: string[], options: TrialOptions): NonNullable<Trial['source']>[] {
  const fromFile = options.input !== undefined;
  if (fromFile === names.length > 0)
    throw new RangeError(
      `name a generator, or a file with --input${fromFile ? ', but not both' : ''}`,
    );
  const stray = [...(fromFile ? FOR_GENERATORS : FOR_FILES)].find(
    (option) => options[option] !== undefined,
  );
  if (stray) {
    throw new RangeError(
      `--${stray.replace('F', '-f')} applies to ${fromFile ? 'a generator, not to --input' : '--input, not to a generator'}`,
    );
  }
  return names
    .map(parseSubject)
    .map((subject) => ({ subject, rng: startGenerator(subject, options, JUDGING_SEED) }));
}

/** Runs the battery on the generators, or on --input. */
export async function runTrials(
  sources: NonNullable<Trial['source']>[],
  options: TrialOptions,
): Promise<Trial[]> {
  if (options.input === undefined) return testGenerators(sources, options);
  const { testInput } = await import('./test-input.js');
  return [await testInput(options.input, options, selectionOf(options))];
}

export function overallVerdict(trials: Trial[]): Verdict {
  return (
    (['fail', 'suspect', 'pass'] as const).find((verdict) =>
      trials.some((trial) => trial.verdict === verdict),
    ) ?? 'skipped'
  );
}

/** Sets the exit status: 1 if a test rejected the numbers. Throws if nothing could run. */
export function concludeTrials(trials: Trial[]): void {
  const verdict = overallVerdict(trials);
  if (verdict === 'fail') process.exitCode = 1;
  if (verdict !== 'skipped') return;
  const [{ test, reason }] = trials[0].results;
  throw new RangeError(`no test could run on ${trials[0].name}; for example, ${test} ${reason}`);
}

/** A trial for --json. What only the pictures need is left out. */
export function trialJson({ verdict, results, notes }: Trial): BatteryResult {
  return {
    verdict,
    results: results.map(({ histogram: _histogram, samples: _samples, ...result }) => result),
    notes,
  };
}
