// What the library gives back, and the command prints as JSON.
import type { Deviation, LinesRead, Structure, TestResult, Verdict } from '@prng/tests';
import type { WarningCode } from './inspection/findings.js';
import type { Inspection } from './inspection/inspection.js';
import type { Json } from './json.js';

/** A verdict in plain words. */
export interface Summary {
  headline: string;
  /** For code and data: what the values were judged against, and for a file which of them were read. */
  basis?: string;
  /** At most five, the cause first. */
  reasons: string[];
  /** Everything else that was found. */
  details: string[];
  /** What to do, if anything. */
  advice?: string;
  caution: string;
}

/** Where the deep battery stood at one length. */
export interface Step {
  bytes: number;
  verdict: Verdict;
  /** The test with the smallest p-value, and that p-value. Findings of structure are left out. */
  test?: string;
  tail?: number;
  /** The kinds of structure found so far. */
  structure: Structure['kind'][];
}

/** An early look at which no test has failed. */
export interface Look {
  values: number;
  /** Says so, as in "nothing found so far, in 65,536 values". */
  text: string;
}

/** What statistical tests say of a source. It is what `prng test --json` prints. */
export interface TestReport {
  /** The source's name stands in one of these two, as it is a generator or data. */
  generator?: string;
  input?: string;
  /** For someone's code: how it was called, such as `new Dice(1).nextFloat()`. */
  call?: string;
  /** How many streams were interleaved, if that was asked for. */
  streams?: number;
  /** For a file: how many values were read, and each line that was set aside. */
  read?: LinesRead;
  /** Whether an ordinary use of the numbers can go wrong. Only `results` decide it. */
  verdict: Verdict;
  results: Omit<TestResult, 'histogram' | 'samples' | 'structure' | 'deviations' | 'comparison'>[];
  /** The values that came too often or too seldom, worst first. It is empty if none is off. */
  deviations: Deviation[];
  /** For a rejection: a number of values in which the flaw shows, within a factor of four of the least. */
  showsWithin?: number;
  /** If `failFast` has ended the tests early: after how many values. */
  stoppedAfter?: number;
  /** The recurrences that the numbers follow. They matter only to some uses. */
  structure: Structure[];
  /** Weaknesses that no test of one stream shows, in plain words. */
  warnings: string[];
  /** The code of each, in the same order. */
  warningCodes: WarningCode[];
  /** In words: bits or values that never come, and were passed over since no range was declared. */
  passedOver?: string;
  /** For data that is plainly not meant to be uniform, or is sorted: what it is instead. */
  explanation?: string;
  /** For the deep battery: each length at which it judged. */
  steps?: Step[];
  /** How the source was understood. */
  notes: string[];
  summary: Summary;
}

/** What theory and tests say of a source. It is what `prng report --json` prints. */
export interface Report extends TestReport, Partial<Omit<Json<Inspection>, keyof TestReport>> {}

/** A report before it has been put into words. */
export type Figures = Omit<Report, 'summary'>;
