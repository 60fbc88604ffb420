// What passes between the page and a worker.
import type { Report, Stage } from '@prng/report';

/** The form's text fields that the library takes as options. An empty one is left out. */
export type Settings = Partial<
  Record<
    'seed' | 'member' | 'range' | 'bits' | 'sheet' | 'column' | 'inputFormat' | 'header',
    string
  >
>;

/** A control of the form. Errors are shown beside the one that they concern. */
export type Field = keyof Settings | 'generator' | 'beside' | 'code' | 'file';

/** What the user wants judged. */
export type Subject = { settings: Settings } & (
  | { kind: 'generator'; generator: string; beside?: string }
  | { kind: 'code'; code: string; name?: string }
  | { kind: 'file'; file: File }
);

export type Job =
  { task: 'judge'; subject: Subject; isDeep: boolean } | { task: 'draw'; reports: Report[] };

export type Reply =
  | { type: 'progress'; fraction: number; stage: Stage }
  | { type: 'reports'; reports: Report[] }
  | { type: 'page'; page: string }
  | { type: 'error'; message: string; field?: Field }
  | { type: 'done' };
