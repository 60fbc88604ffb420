import { FAILING, type Outcome } from '../../measurement.js';
import { FEWEST_VALUES } from '../../test.js';

/** So few values pass whatever they are, so only an objection counts. */
export function unlessTooFew(outcomes: Outcome[], count: number): Outcome[] {
  const objects = outcomes.some((outcome) => 'right' in outcome && outcome.right < FAILING);
  if (count >= FEWEST_VALUES || objects) return outcomes;
  return outcomes.map(({ statistic }) => ({ statistic, reason: `needs ${FEWEST_VALUES} values` }));
}
