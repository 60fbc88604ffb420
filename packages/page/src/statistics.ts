// Pictures of what the tests measured.
import { chiSquareTails, type TestResult } from '@prng/tests';
import { TEST_TRAITS } from '@prng/tests/internal';
import type { Report } from '@prng/verdict';
import { pictureDataOf } from '@prng/verdict/pictures';
import { realText, worstResult } from '@prng/verdict/text';
import { type Canvas, type Figure, INK } from './canvas.js';
import { html } from './markup.js';

const pictureOf = (test: string) => TEST_TRAITS.get(test)?.picture;

/** About twenty classes of weights, over all that expect any real count. Fewer show a skew better. */
function weightClasses(histogram: NonNullable<TestResult['histogram']>) {
  const likely = histogram.expected.flatMap((count, weight) => (count >= 2 ? [weight] : []));
  const width = Math.ceil(likely.length / 20);
  const count = Math.floor(likely.length / width);
  const start = likely[(likely.length - count * width) >> 1];
  return Array.from({ length: count }, (_, i) => {
    const from = start + i * width;
    const [seen, expected] = [histogram.observed, histogram.expected].map((counts) =>
      counts.slice(from, from + width).reduce((a, b) => a + b),
    );
    return {
      from: from - 0.5,
      to: from + width - 0.5,
      middle: from + (width - 1) / 2,
      seen,
      expected,
      residual: (seen - expected) / Math.sqrt(expected),
    };
  });
}

/** Of each report, the weight test that some generator on the page does worst in. */
export function worstWeightSetting(reports: Report[]): string | undefined {
  const results = reports
    .flatMap((report) => pictureDataOf(report).results)
    .filter(({ test, value }) => pictureOf(test) === 'weight' && value !== null);
  return results.length > 0 ? worstResult(results).setting : undefined;
}

export function weightFigure(
  { Plot, draw }: Canvas,
  report: Report,
  setting?: string,
): Figure | undefined {
  const [fit, moment] = pictureDataOf(report).results.filter(
    (result) => pictureOf(result.test) === 'weight' && result.setting === setting,
  );
  if (!fit?.histogram) return undefined;
  const classes = weightClasses(fit.histogram);
  const domain = [classes[0].from, classes[classes.length - 1].to];
  const bars = { x1: 'from', x2: 'to', insetLeft: 1, insetRight: 1 };
  const histogram = draw('The histogram of weights against the binomial distribution', {
    height: 190,
    marginBottom: 8,
    x: { domain, axis: null },
    y: { grid: true, ticks: 4, tickFormat: '~s', label: 'blocks' },
    marks: [
      Plot.rectY(classes, { ...bars, y: 'seen', fill: INK.faint }),
      Plot.line(classes, { x: 'middle', y: 'expected', stroke: INK.theory, curve: 'catmull-rom' }),
      Plot.ruleY([0]),
    ],
  });
  const reach = Math.max(7, ...classes.map(({ residual }) => Math.abs(residual)));
  const residuals = draw('The residuals of that histogram', {
    height: 210,
    x: { domain, label: 'weight', tickFormat: 'd', ticks: 6 },
    y: { domain: [-reach, reach], ticks: 5, label: 'excess, in standard deviations' },
    marks: [
      Plot.rect([0], { x1: domain[0], x2: domain[1], y1: -2, y2: 2, fill: INK.band }),
      Plot.rectY(classes, {
        ...bars,
        y: 'residual',
        fill: ({ residual }) => (Math.abs(residual) > 3 ? INK.bad : INK.data),
      }),
      Plot.ruleY([0]),
    ],
  });
  const [, length, threshold] = /N=(\d+) >=([\d.e-]+)/.exec(setting as string) as string[];
  // Too few blocks give no moment.
  const skew =
    moment === undefined || moment.value === null
      ? ''
      : ` The third moment is ${realText(moment.value, 3)}, where ${realText(moment.expected as number, 3)} ± ${realText(moment.standardError as number, 2)} is expected.`;
  return {
    picture: html`${histogram}${residuals}`,
    caption: `Values from ${threshold} up, in blocks of ${length}.${skew}`,
  };
}

/** Kurita's Fig. 4. */
export function runsFigure({ Plot, draw }: Canvas, report: Report): Figure | undefined {
  const pooled = pictureDataOf(report).results.filter(
    ({ test, samples }) => pictureOf(test) === 'runs' && samples,
  );
  if (pooled.length === 0) return undefined;
  const grid = Array.from({ length: 201 }, (_, i) => i / 10);
  const observed = pooled.map(({ samples = [] }) =>
    grid.map((v) => [v, samples.filter((sample) => sample <= v).length / samples.length]),
  );
  const colours = [INK.data, INK.notable];
  const picture = draw('The distribution of the run statistic against chi-square', {
    x: { domain: [0, 20], label: 'V' },
    y: { domain: [0, 1], grid: true, label: 'share of blocks up to V' },
    marks: [
      ...observed.map((points, i) =>
        Plot.line(points, { stroke: colours[i], curve: 'step-after', strokeWidth: 1.5 }),
      ),
      Plot.line(
        grid.map((v) => [v, chiSquareTails(v, 6).left]),
        { stroke: INK.theory, strokeDasharray: '4 3', strokeWidth: 1.2 },
      ),
      Plot.text(['runs up', 'runs down', 'chi-square distribution'], {
        x: 13,
        y: (_, i) => 0.35 - 0.09 * i,
        textAnchor: 'start',
        fill: (_, i) => colours[i] ?? INK.theory,
      }),
    ],
  });
  return {
    picture,
    caption: `${pooled[0].samples?.length} blocks of ${pooled[0].setting?.slice(2)} values.`,
  };
}
