// The only place that asks which kind of data, hypothesis and battery there is.
import type { OrderedData } from '../../input/data.js';
import { type Hypothesis, isModelled } from '../../input/hypothesis.js';
import type { Resolved } from '../../input/resolve.js';
import { checkNames } from '../../selection.js';
import type { Plan } from '../feed.js';
import type { RunOptions } from '../options.js';
import { CountsTable } from './counts.js';
import { EndlessPass } from './endless-pass.js';
import { OnePass } from './one-pass.js';
import { PlannedSegments } from './planned-segments.js';
import { Repetitions } from './repetitions.js';
import type { Schedule } from './schedule.js';
import { Segments } from './segments.js';

export function planOf(data: OrderedData, hypothesis: Hypothesis, options: RunOptions): Plan {
  const { battery, only, weight, tests, onlyExact, isScreening, independent } = options;
  const draws = hypothesis.kind === 'draws' ? hypothesis.draws : undefined;
  const selection = { battery, only, weight, tests, draws, onlyExact, isScreening, independent };
  // A model's tests are known only once the first values have come.
  if (!isModelled(hypothesis)) checkNames(selection);
  // The later values of a seekable stream are never read in order.
  const onLater = data.kind === 'seekable' ? undefined : options.onLater;
  // `deep` has early verdicts of its own.
  const early = battery === 'deep' ? { onEarlyFailures: undefined, looks: false } : {};
  return { data, hypothesis, selection, options: { ...options, onLater, ...early } };
}

export function scheduleFor({ data, hypothesis }: Resolved, options: RunOptions): Schedule {
  if (data.kind === 'counts') return new CountsTable(hypothesis, options);
  const plan = planOf(data, hypothesis, options);
  const seek = data.kind === 'seekable' ? data.seek : undefined;
  if (options.battery === 'deep' && isModelled(hypothesis)) return new EndlessPass(plan);
  if (options.battery === 'deep' && hypothesis.kind === 'uniform') {
    return seek?.fillWords ? new PlannedSegments(plan, seek) : new Segments(plan, seek);
  }
  return seek ? new Repetitions(plan, seek) : new OnePass(plan);
}
