// Pictures of what is proved.

import type { Report } from '@prng/verdict';
import { LEAST_MERIT, LEAST_SHARE_OF_BOUND } from '@prng/verdict/pictures';
import { realText } from '@prng/verdict/text';
import { type Canvas, type Figure, INK } from './canvas.js';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Labels for a logarithmic axis over these sizes. */
export function decadeAxis(sizes: number[], label: string) {
  const logs = sizes.map(Math.log10);
  const least = Math.ceil(logs.reduce((a, b) => Math.min(a, b))) - 1;
  const most = Math.ceil(logs.reduce((a, b) => Math.max(a, b)));
  const step = Math.ceil((most - least) / 7);
  const ticks = Array.from(
    { length: Math.floor((most - least) / step) + 1 },
    (_, i) => 10 ** (most - i * step),
  );
  const tickFormat = (size: number) =>
    `10${String(Math.round(Math.log10(size)))
      .replace('-', '⁻')
      .replace(/\d/g, (d) => SUPERSCRIPTS[Number(d)])}`;
  return {
    type: 'log' as const,
    domain: [10 ** least, 10 ** most],
    ticks,
    tickFormat,
    grid: true,
    label,
  };
}

export function scoresFigure({ Plot, draw }: Canvas, report: Report): Figure | undefined {
  if (!report.spectral) return undefined;
  const { dimensions, minScore, harmonicScore } = report.spectral;
  const scored = dimensions
    .filter(({ score }) => score !== null)
    .map(({ t, score, merit }) => ({ t, score: score as number, merit }));
  const picture = draw('Spectral scores by dimension', {
    x: { type: 'band', label: 'dimension', padding: 0.25 },
    y: { domain: [0, 1], grid: true, label: 'score' },
    marks: [
      Plot.barY(scored, {
        x: 't',
        y: 'score',
        fill: ({ merit }) => (merit < LEAST_MERIT ? INK.bad : INK.data),
      }),
      Plot.text(scored, { x: 't', y: 'score', text: ({ score }) => score.toFixed(2), dy: -8 }),
      Plot.ruleY([0]),
    ],
  });
  return {
    picture,
    caption: `The minimum is ${realText(minScore, 3)}, and the harmonic score ${realText(harmonicScore, 3)}.`,
  };
}

const MOST_LAGS = 100;

export function correlationFigure({ Plot, draw }: Canvas, report: Report): Figure | undefined {
  const lags = (report.serialCorrelation ?? [])
    .slice(0, MOST_LAGS)
    .flatMap(({ lag, value }) => (value ? [{ lag, value, size: Math.abs(value) }] : []));
  if (lags.length === 0) return undefined;
  const y = decadeAxis(
    lags.map(({ size }) => size),
    'size of the correlation',
  );
  const last = lags[lags.length - 1].lag;
  const picture = draw('Serial correlation by lag', {
    x: { domain: [0.4, last + 0.6], label: 'lag', tickFormat: 'd', ticks: Math.min(10, last) },
    y,
    marks: [
      Plot.ruleX(lags, { x: 'lag', y1: y.domain[0], y2: 'size', stroke: INK.data }),
      Plot.dot(lags, {
        x: 'lag',
        y: 'size',
        r: 4,
        stroke: INK.data,
        fill: ({ value }) => (value > 0 ? INK.data : INK.paper),
      }),
    ],
  });
  const worst = lags.reduce((a, b) => (b.size > a.size ? b : a));
  return { picture, caption: `The largest is ${realText(worst.value, 3)}, at lag ${worst.lag}.` };
}

export function equidistributionFigure({ Plot, draw }: Canvas, report: Report): Figure | undefined {
  if (!report.equidistribution) return undefined;
  const { k, bounds, defect } = report.equidistribution;
  const rows = k.map((value, i) => ({ v: i + 1, k: value, bound: bounds[i] }));
  const picture = draw('k(v) against its bound', {
    x: { domain: [0.5, k.length + 0.5], label: 'v, the leading bits', tickFormat: 'd' },
    y: {
      type: 'sqrt',
      domain: [0, bounds[0]],
      grid: true,
      ticks: 6,
      nice: true,
      label: 'k(v), on a square-root scale',
    },
    marks: [
      Plot.rectY(rows, {
        x1: ({ v }) => v - 0.4,
        x2: ({ v }) => v + 0.4,
        y: 'k',
        fill: (row) => (row.k < LEAST_SHARE_OF_BOUND * row.bound ? INK.bad : INK.data),
      }),
      Plot.line(rows, { x: 'v', y: 'bound', stroke: INK.theory, strokeWidth: 1.5 }),
      Plot.ruleY([0]),
    ],
  });
  return { picture, caption: `The gaps to the bound add up to ${defect.toLocaleString('en')}.` };
}
