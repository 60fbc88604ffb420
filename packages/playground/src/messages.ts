// What passes between the page and a worker.
import type { Report, Stage } from '@prng/verdict';

export type Kind = keyof typeof SETTINGS_OF;

/** The kinds of thing that can be judged, and the settings that apply to each. */
export const SETTINGS_OF = {
  generator: ['seed'],
  code: ['expect', 'step', 'seed', 'member', 'range', 'bits'],
  numbers: [
    'expect',
    'step',
    'counts',
    'sheet',
    'column',
    'inputFormat',
    'header',
    'range',
    'bits',
  ],
} as const;

/** The form's text fields that the library takes as options. An empty one is left out. */
export type Settings = Partial<Record<(typeof SETTINGS_OF)[Kind][number], string>>;

/** A control of the form. Errors are shown beside the one that they concern. */
export type Field = keyof Settings | 'generator' | 'beside' | 'code' | 'numbers' | 'file';

/** A setting that a message suggests, and that one click can make. */
export interface Offer {
  label: string;
  field: keyof Settings;
  value: string;
}

/** What a report calls code that is not an example. */
export const UNNAMED_CODE = 'your code';

/** What the user wants judged. */
export type Subject = { settings: Settings } & (
  | { kind: 'generator'; generator: string; beside?: string }
  | { kind: 'code'; code: string; name?: string }
  | { kind: 'numbers'; numbers: string | File }
);

/** How far to test: until a rejection is certain, each test to its end, or without an end. */
export type Depth = 'fail-fast' | 'full' | 'deep';

/** What is known of a subject. A generator and the one beside it have a report each. */
export interface Findings {
  reports: Report[];
  /** After more testing: for each, the first report or the deep one, whichever is not in `reports`. */
  others?: Report[];
}

export interface Drawn extends Findings {
  page: string;
}

/** What a search for the generator and the seed of a log has found. */
export type Tracing = Pick<Report, 'origin' | 'originGuess' | 'reasons'>;

export type Job =
  { task: 'judge'; subject: Subject; depth: Depth } | { task: 'draw'; findings: Findings };

/** What the page may tell a worker after its job. */
export type Order = 'pause' | 'resume';

export interface Fault {
  message: string;
  field?: Field;
  line?: number;
  offers?: Offer[];
}

export type Reply =
  | { type: 'progress'; fraction: number; stage: Stage }
  | { type: 'look'; text: string }
  // The visitor's code is running. Without `call`, it is its top level.
  | { type: 'calling'; call?: string }
  | { type: 'returned' }
  | { type: 'reports'; reports: Report[]; offers: Offer[] }
  | { type: 'tracing' }
  | { type: 'traced'; tracing: Tracing }
  | { type: 'page'; page: string }
  | ({ type: 'error' } & Fault)
  | { type: 'paused' }
  | { type: 'done' };

export type Send = (reply: Reply) => void;
