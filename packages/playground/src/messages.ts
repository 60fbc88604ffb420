// What passes between the page and a worker.
import type { Report, Stage } from '@prng/verdict';

export type Kind = keyof typeof SETTINGS_OF;

/** The kinds of thing that can be judged, and the settings that apply to each. */
export const SETTINGS_OF = {
  generator: ['seed'],
  code: ['expect', 'seed', 'member', 'range', 'bits'],
  numbers: ['expect', 'counts', 'sheet', 'column', 'inputFormat', 'header', 'range', 'bits'],
} as const;

/** The form's text fields that the library takes as options. An empty one is left out. */
export type Settings = Partial<Record<(typeof SETTINGS_OF)[Kind][number], string>>;

/** A control of the form. Errors are shown beside the one that they concern. */
export type Field = keyof Settings | 'generator' | 'beside' | 'code' | 'numbers' | 'file';

/** What the user wants judged. */
export type Subject = { settings: Settings } & (
  | { kind: 'generator'; generator: string; beside?: string }
  | { kind: 'code'; code: string; name?: string }
  | { kind: 'numbers'; numbers: string | File }
);

/** How far to test: until a rejection is certain, each test to its end, or without an end. */
export type Depth = 'fail-fast' | 'full' | 'deep';

export type Job =
  { task: 'judge'; subject: Subject; depth: Depth } | { task: 'draw'; reports: Report[] };

/** What the page may tell a worker after its job. */
export type Order = 'pause' | 'resume';

export type Reply =
  | { type: 'progress'; fraction: number; stage: Stage }
  | { type: 'look'; text: string }
  | { type: 'reports'; reports: Report[] }
  | { type: 'page'; page: string }
  | { type: 'error'; message: string; field?: Field; line?: number }
  | { type: 'paused' }
  | { type: 'done' };
