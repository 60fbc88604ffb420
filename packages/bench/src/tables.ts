import { type Case, Missing } from './cases/case.js';
import type { Growth } from './growth.js';
import type { Row } from './rows/row.js';

/** Other work on the machine only ever adds time, so ours and the peers' are both the best run. */
const best = (measured: Case) => Math.min(...measured.samples());

const figure = (value: number) => String(Number(value.toPrecision(3)));

function amount(value: number, unit: Case['unit']): string {
  if (unit === 'bytes') return `${figure(value / 1e6)} MB`;
  const [name, size] = (
    [
      ['s', 1],
      ['ms', 1e-3],
      ['µs', 1e-6],
    ] as const
  ).find(([, least]) => value >= least) ?? ['ns', 1e-9];
  return `${figure(value / size)} ${name}`;
}

/** The best run, and by how much the median one was worse. */
function withSpread(measured: Case): string {
  const samples = [...measured.samples()].sort((a, b) => a - b);
  const spread = Math.round(100 * (samples[samples.length >> 1] / samples[0] - 1));
  return amount(samples[0], measured.unit) + (samples.length > 1 ? ` +${spread}%` : '');
}

const line = (cells: string[]) => `| ${cells.join(' | ')} |`;
const head = (titles: string[]) => [line(titles), line(titles.map(() => '---'))];
const met = (yes: boolean) => (yes ? 'met' : '**missed**');

export const ROW_HEAD = head(['work', 'ours', 'peer', 'ratio', 'target', '']);

/** The cells after the name of the work: ours, the peer, the ratio, the target, and whether it is met. */
function cellsOf({ ours, peer, times, cost, most, worth = 1 }: Row): string[] {
  const own = withSpread(ours);
  if (!peer) {
    const target = most ? [amount(most, ours.unit), met(best(ours) <= most)] : ['', ''];
    return [own, '', '', ...target];
  }
  const speed = (worth * best(peer)) / best(ours);
  const theirs = `${peer.label} ${withSpread(peer)}`;
  if (cost) {
    return [own, theirs, `${figure(1 / speed)} × the cost`, `${cost} ×`, met(1 / speed <= cost)];
  }
  const target = times ? [`${times} ×`, met(speed >= times)] : ['', ''];
  return [own, theirs, `${figure(speed)} × as fast`, ...target];
}

export function rowLine(row: Row): string {
  try {
    return line([row.work, ...cellsOf(row)]);
  } catch (error) {
    if (!(error instanceof Missing)) throw error;
    return line([row.work, '', error.message, '', '', 'skipped']);
  }
}

export const GROWTH_HEAD = head([
  'work',
  'time',
  'growth (needed)',
  'memory',
  'two threads over one (target 1.8)',
]);

export function growthLine({ work, needed, small, large, oneThread }: Growth): string {
  const both = (part: 'time' | 'memory') =>
    [small, large].map((size) => amount(best(size[part]), size[part].unit)).join(', ');
  const gain = oneThread && best(oneThread) / best(large.time);
  const growth = `${figure(best(large.time) / best(small.time))} (${figure(needed)})`;
  return line([
    work,
    both('time'),
    growth,
    both('memory'),
    gain ? `${figure(gain)} ${met(gain >= 1.8)}` : '',
  ]);
}
