// The road from a source to a verdict: open, run, judge.
import { OptionError } from '@prng/core';
import { type RunOptions, type TestResult, type Trial, testStream } from '@prng/tests';
import { checkOptions } from '@prng/tests/internal';
import { cleanLookOf, isCauseKnown, withProvedCycle } from './early-stop.js';
import { type Findings, noFindings } from './inspection/findings.js';
import { type Inspection, inspectionOf } from './inspection/inspection.js';
import type { InspectOptions } from './inspection/options.js';
import type { TracingWithReason } from './inspection/origin.js';
import { type Json, toJson } from './json.js';
import { judge, stepOf } from './judge.js';
import { type OriginOptions, refuseSeeds, seedOptionsOf } from './origin/options.js';
import { Tracer } from './origin/tracer.js';
import type { Look, Report, Step } from './outcome.js';
import { type Proofs, prove } from './proofs.js';
import { STRUCTURE_TESTS } from './recovery/recover.js';
import { seedWarningsOn } from './seeds/seed-warnings.js';
import { isData, open } from './sources/open.js';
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

/** A log is read, and searched for recurrences, in about this share of the time. The rest is for its seed. */
const READING_SHARE = 0.2;

/** Between the slices of a search, it tells the progress and lets other work and the signal in. */
function pauseOf(
  control: Control,
  listen: (share: number) => void,
): (share: number) => Promise<void> {
  const { giveWay = () => new Promise((resolve) => setTimeout(resolve)), signal } = control;
  return async (share) => {
    listen(READING_SHARE + (1 - READING_SHARE) * share);
    if (signal ?? control.giveWay) await giveWay();
    signal?.throwIfAborted();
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

/** Puts what is known of a log's origin among the other figures. */
function withTracing<Figures extends Partial<Pick<Json<Inspection>, 'origin' | 'reasons'>>>(
  figures: Figures,
  { reason, ...tracing }: TracingWithReason,
): Figures {
  const reasons = { ...figures.reasons, ...(reason && { origin: reason }) };
  return Object.assign(figures, toJson(tracing), { reasons });
}

/** A report that has its verdict reads a file on for its origin, but for no more than about a second. */
const MOST_VALUES_FOR_ORIGIN = 2 ** 22;

/** Adds what algebra finds to a report that is the last. */
async function withOrigin(
  report: Report,
  tracer: Tracer,
  options: JudgingOptions,
): Promise<Report> {
  const isLimited = (options.limit ?? options.maxBytes ?? options.time) !== undefined;
  if (!isLimited) {
    // A bad line that the tests never reached leaves the origin open, and the verdict as it is.
    await tracer.readOn(MOST_VALUES_FOR_ORIGIN).catch((error) => {
      if (!(error instanceof RangeError)) throw error;
    });
  }
  const { origin } = withTracing(report, await tracer.result());
  if (origin) report.notes.push(`${origin.text} The next values are ${origin.next.join(', ')}.`);
  return report;
}

/** One report, or for the deep battery one at each length. */
export async function* reports(
  source: Source,
  options: JudgingOptions,
  proves: boolean,
): AsyncGenerator<Report> {
  const { battery = 'standard', failFast } = options;
  checkOptions(options);
  refuseSeeds(options as OriginOptions, 'is for inspect: a report tries none');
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

  const tracer =
    proofs && isData(source, options)
      ? new Tracer(subject.stream, { recovered: proofs.recoveredLcg })
      : undefined;
  const traced = (report: Report) => (tracer ? withOrigin(report, tracer, options) : report);

  let steps: Step[] | undefined;
  try {
    for await (const trial of trialsOf(
      { ...subject, stream: tracer?.stream ?? subject.stream },
      {
        ...options,
        ...proofs,
        time,
        onProgress,
        onEarlyFailures,
        looks: failFast,
      },
    )) {
      if (trial.look) {
        const look = cleanLookOf(trial, seedWarnings, proofs?.after());
        if (look) options.onLook?.(look);
        if (!trial.look.rejects) continue;
        const findings = proofs && withProvedCycle(proofs.after(trial), subject);
        const report = judge(subject, trial, findings, seedWarnings);
        if (!isCauseKnown(report, trial, options)) continue;
        onProgress(1);
        yield await traced(report);
        return;
      }
      if (battery === 'deep') {
        const step = stepOf(trial);
        // Data that ends just at a doubling is judged there once more, as its last length.
        steps = [...(steps ?? []).filter(({ bytes }) => bytes < step.bytes), step];
        options.onStep?.(step);
      }
      const report = judge(subject, trial, proofs?.after(trial), seedWarnings, steps);
      const isLast = battery !== 'deep' || report.verdict === 'fail' || tracer?.hasEnded;
      yield isLast ? await traced(report) : report;
    }
  } finally {
    tracer?.close();
  }
}

/**
 * What theory proves of a generator, or of the recurrence that a function's or a file's numbers are
 * found to follow: the first half of `report`, and what `prng inspect --json` prints. For data it also
 * seeks the `origin`: which generator and which seed gave the values, and what comes next.
 *
 * @example
 * (await inspect('minstd')).period; // => '2147483646'
 * const { origin } = await inspect([0.37454, 0.950714, 0.731994]);
 * [origin.platform, origin.seed, origin.next[0]]; // => [ 'numpy', 42, 0.598658 ]
 */
export async function inspect(
  source: Source,
  options: SourceOptions & InspectOptions & OriginOptions & Control = {},
): Promise<Json<Inspection>> {
  const { signal } = options;
  const isLog = isData(source, options);
  const listen = listener(options, 'proving');
  const onProgress = (share: number) => listen(isLog ? READING_SHARE * share : share);
  if (!isLog) refuseSeeds(options, 'applies to a log of values, not to a generator');
  const seeds = isLog ? seedOptionsOf(options, pauseOf(options, listen)) : undefined;
  // For a log, the seeding is one to try and not one to start by.
  const starting = isLog ? { ...options, seeding: undefined } : options;
  const subject = await open(source, { ...starting, only: STRUCTURE_TESTS });
  const run = { signal, only: subject.stream.holdsCounts ? undefined : STRUCTURE_TESTS };
  const proofs = proofsOf(subject, options, 1);
  const tracer = seeds && new Tracer(subject.stream, { recovered: proofs.recoveredLcg, seeds });
  try {
    const tested = { ...subject, stream: tracer?.stream ?? subject.stream };
    let trial: Trial | undefined;
    let findings: Findings;
    try {
      if (!subject.known) trial = await lastOf(trialsOf(tested, { ...run, ...proofs, onProgress }));
      findings = proofs.after(trial);
    } catch (error) {
      // The tests refuse values whose range is unclear. Their origin needs none, and is worth more.
      const isRangeOpen = (options.range ?? options.bits) === undefined;
      if (!(tracer && isRangeOpen && error instanceof RangeError)) throw error;
      await tracer.readOn();
      if (!(await tracer.result()).origin) throw error;
      findings = noFindings('no recurrence is sought without the range of the values');
    }
    const notes = [...(trial?.result.notes ?? []), ...findings.notes];
    const inspection = toJson(inspectionOf(subject, { ...findings, notes }));
    if (!tracer) return inspection;
    await tracer.readOn();
    if (tracer.obstacle) refuseSeeds(options, `cannot be tried: ${tracer.obstacle}`);
    const tracing = await tracer.result();
    listen(1);
    return withTracing(inspection, tracing);
  } finally {
    tracer?.close();
  }
}
