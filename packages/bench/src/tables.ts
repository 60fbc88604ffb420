import { type Case, Missing } from './cases/case.js';
import type { Growth } from './growth.js';
import type { Row } from './rows/row.js';

/** Other work on the machine only ever adds time, so ours and the peers' are both the best run. */
const best = (measured: Case) => Math.min(...measured.samples());

const figure = (value: number) => String(Number(value.toPrecision(3)));

function amount(value: number, unit: Case['unit']): string {
  if (unit === 'bytes')
    return value < 1e6 ? `${figure(value / 1e3)} kB` : `${figure(value / 1e6)} MB`;
  const [name, size] = (
    [
      ['s', 1],
      ['ms', 1e-3],
      ['µs', 1e-6],
    ] as const
  ).find(([, least]) => value >= least) ?? ['ns', 1e-9];
  return `${figure(value / size)} ${name}`;
}

const shown = (measured: Case) => amount(best(measured), measured.unit);

const line = (cells: string[]) => `| ${cells.join(' | ')} |`;
const head = (titles: string[]) => [line(titles), line(titles.map(() => '---'))];

export const ROW_HEAD = head(['work', 'ours', 'peer', "the peer's", 'our speed']);

/** A peer that is not installed is named, and left out. */
function isInstalled(peer: Case): boolean {
  try {
    peer.samples();
    return true;
  } catch (error) {
    if (!(error instanceof Missing)) throw error;
    console.error(`${peer.label} is skipped: ${error.message}`);
    return false;
  }
}

export function rowLine({ work, ours, peers }: Row): string {
  if (!isInstalled(ours)) return line([work, 'skipped', '', '', '']);
  const [peer] = peers.filter(isInstalled).sort((a, b) => best(a) - best(b));
  if (!peer) return line([work, shown(ours), '', '', '']);
  const speed = Number((best(peer) / best(ours)).toPrecision(2));
  return line([work, shown(ours), peer.label, shown(peer), `${speed} ×`]);
}

export const GROWTH_HEAD = head([
  'work',
  'time',
  'growth (needed)',
  'memory',
  'two threads over one',
]);

export function growthLine({ work, needed, small, large, oneThread }: Growth): string {
  const both = (part: 'time' | 'memory') =>
    [small, large].map((size) => shown(size[part])).join(', ');
  const gain = oneThread && best(oneThread) / best(large.time);
  const growth = `${figure(best(large.time) / best(small.time))} (${figure(needed)})`;
  return line([work, both('time'), growth, both('memory'), gain ? figure(gain) : '']);
}
