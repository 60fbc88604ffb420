// The road from a source to a verdict: open, run, judge.
import { OptionError } from '@prng/core';
import { type RunOptions, type TestResult, type Trial, testStream } from '@prng/tests';
import { checkOptions } from '@prng/tests/internal';
import { cleanLookOf, isCauseKnown, withProvedCycle } from './early-stop.js';
import { type Inspection, inspectionOf } from './inspection/inspection.js';
import type { InspectOptions } from './inspection/options.js';
import { type Json, toJson } from './json.js';
import { judge, stepOf } from './judge.js';
import type { Look, Report, Step } from './outcome.js';
import { type Proofs, prove } from './proofs.js';
import { STRUCTURE_TESTS } from './recovery/recover.js';
import { seedWarningsOn } from './seeds/seed-warnings.js';
import { open } from './sources/open.js';
import type { Source, SourceOptions, Subject } from './sources/source.js';
import { plainestFinding } from './summary/causes.js';

/** What long work is busy with. */
export type Stage = 'proving' | 'testing';

/** How a caller follows and stops long work. */
export interface Control extends Pick<RunOptions, 'signal' | 'giveWay'> {
  /** Receives the share of the work that is done, which rises from 0 to 1. */
  onProgress?: (fraction: number, stage: Stage) => void;
}

/** Which tests to run, on how much, and where. An `executor` has its pieces done by `doPiece`. */
export type BatteryOptions = Omit<
  RunOptions,
  | 'tests'
  | 'keep'
  | 'onKept'
  | 'onEarlyFailures'
  | 'onLater'
  | 'looks'
  | 'isScreening'
  | keyof Control
>;

export interface JudgingOptions extends SourceOptions, InspectOptions, BatteryOptions, Control {
  /** For the deep battery: receives each length's verdict as it comes. */
  onStep?: (step: Step) => void;
  /** For other batteries: receives a sentence on a flaw that the first values show, long before the verdict. */
  onFinding?: (finding: string) => void;
  /**
   * Looks at growing lengths, and ends at the first that rejects with its cause known. The report then
   * has `stoppedAfter`. The deep battery always ends at its first failure.
   */
  failFast?: boolean;
  /** With `failFast`: receives each look at which no test has failed. */
  onLook?: (look: Look) => void;
}

/** The proofs of most generators take about this share of a report's time. */
const PROVING_SHARE = 0.2;

/** Takes the share of one stage that is done, which is that from `from` to `to` of all the work. */
function listener({ onProgress }: Control, stage: Stage, from = 0, to = 1) {
  let reached = 0;
  return (fraction: number) => {
    reached = Math.max(reached, Math.min(1, fraction));
    onProgress?.(from * (1 - reached) + to * reached, stage);
  };
}

function proofsOf(subject: Subject, options: InspectOptions & Control, share: number): Proofs {
  const listen = listener(options, 'proving', 0, share);
  return prove(subject, options, (fraction) => {
    listen(fraction);
    options.signal?.throwIfAborted();
  });
}

async function* trialsOf(subject: Subject, options: RunOptions): AsyncGenerator<Trial> {
  try {
    for await (const trial of testStream(subject.stream, options)) {
      yield { ...trial, result: subject.annotate(trial) };
    }
  } catch (error) {
    throw subject.locate?.(error) ?? error;
  }
  options.onProgress?.(1);
}

export async function lastOf<Item>(all: AsyncGenerator<Item>): Promise<Item> {
  let last: Item | undefined;
  for await (last of all);
  return last as Item;
}

/** A source may stall while it is opened, and that counts. A millisecond is left to end the run in. */
function timeLeft(seconds: number | undefined, since: number): number | undefined {
  return seconds && Math.max(0.001, seconds - (Date.now() - since) / 1000);
}

/** One report, or for the deep battery one at each length. */
export async function* reports(
  source: Source,
  options: JudgingOptions,
  proves: boolean,
): AsyncGenerator<Report> {
  const { battery = 'standard', failFast } = options;
  checkOptions(options);
  if (battery === 'deep' && failFast === false) {
    throw new OptionError(
      (spell) =>
        `leave out ${spell('failFast', false)}: ${spell('battery', 'deep')} always ends at its first failure`,
    );
  }
  const openedAt = Date.now();
  const subject = await open(source, options);
  const time = timeLeft(options.time, openedAt);
  const share = proves && subject.known ? PROVING_SHARE : 0;
  const proofs = proves ? proofsOf(subject, options, share) : undefined;
  const seedWarnings = await seedWarningsOn(subject, options);
  const onProgress = listener(options, 'testing', share);
  const { onFinding } = options;
  const onEarlyFailures =
    onFinding &&
    ((failures: TestResult[]) => onFinding(`${subject.name}: ${plainestFinding(failures)}.`));

  let steps: Step[] | undefined;
  for await (const trial of trialsOf(subject, {
    ...options,
    ...proofs,
    time,
    onProgress,
    onEarlyFailures,
    looks: failFast,
  })) {
    if (trial.look) {
      const look = cleanLookOf(trial, seedWarnings, proofs?.after());
      if (look) options.onLook?.(look);
      if (!trial.look.rejects) continue;
      const findings = proofs && withProvedCycle(proofs.after(trial), subject);
      const report = judge(subject, trial, findings, seedWarnings);
      if (!isCauseKnown(report, trial, options)) continue;
      onProgress(1);
      yield report;
      return;
    }
    if (battery === 'deep') {
      const step = stepOf(trial);
      // Data that ends just at a doubling is judged there once more, as its last length.
      steps = [...(steps ?? []).filter(({ bytes }) => bytes < step.bytes), step];
      options.onStep?.(step);
    }
    yield judge(subject, trial, proofs?.after(trial), seedWarnings, steps);
  }
}

/**
 * What theory proves of a generator, or of the recurrence that a function's or a file's numbers are
 * found to follow: the first half of `report`, and what `prng inspect --json` prints.
 *
 * @example
 * (await inspect('minstd')).period; // => '2147483646'
 */
export async function inspect(
  source: Source,
  options: SourceOptions & InspectOptions & Control = {},
): Promise<Json<Inspection>> {
  const { signal } = options;
  const subject = await open(source, { ...options, only: STRUCTURE_TESTS });
  const run = { signal, only: subject.stream.holdsCounts ? undefined : STRUCTURE_TESTS };
  const proofs = proofsOf(subject, options, 1);
  const onProgress = listener(options, 'proving');
  const trial = subject.known
    ? undefined
    : await lastOf(trialsOf(subject, { ...run, ...proofs, onProgress }));
  const findings = proofs.after(trial);
  const notes = [...(trial?.result.notes ?? []), ...findings.notes];
  return toJson(inspectionOf(subject, { ...findings, notes }));
}
