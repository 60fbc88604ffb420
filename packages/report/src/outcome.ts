// What the library gives back, and the command prints as JSON.
import type { TestResult, Verdict } from '@prng/tests';
import type { Inspection } from './inspection/inspection.js';
import type { Json } from './json.js';

/** A verdict in plain words. */
export interface Summary {
  headline: string;
  reasons: string[];
  caution: string;
}

/** What statistical tests say of a source. It is what `prng test --json` prints. */
export interface TestReport {
  /** The source's name stands in one of these two, as it is a generator or data. */
  generator?: string;
  input?: string;
  verdict: Verdict;
  results: Omit<TestResult, 'histogram' | 'samples'>[];
  /** How the source was understood. */
  notes: string[];
}

/** What theory and tests say of a source. It is what `prng report --json` prints. */
export interface Report extends TestReport, Partial<Omit<Json<Inspection>, keyof TestReport>> {
  summary: Summary;
}
