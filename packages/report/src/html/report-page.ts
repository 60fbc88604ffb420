import type { TestResult } from '@prng/tests';
import type { Report } from '../outcome.js';
import { realText } from '../text/figures.js';
import { P_MEANING, pText, testName } from '../text/results.js';
import { type Figure, openCanvas } from './canvas.js';
import { comparisonFigure } from './comparison.js';
import { bitsFigure, evidenceFigure } from './findings.js';
import { type Html, html, prose } from './html.js';
import { type PageOptions, page } from './page.js';
import { pairsFigure, triplesFigure } from './points.js';
import { runsFigure, weightFigure, worstWeightSetting } from './statistics.js';
import { correlationFigure, equidistributionFigure, scoresFigure } from './theory.js';

/** The points of one kind of picture on a page, which keeps it well under a megabyte. */
const POINTS = 6000;

interface Topic {
  title: string;
  meaning: string;
  figure(report: Report): Figure | undefined;
}

async function topicsFor(reports: Report[]): Promise<Topic[]> {
  const canvas = await openCanvas();
  const budget = Math.min(3000, Math.floor(POINTS / reports.length));
  const setting = worstWeightSetting(reports);
  return [
    {
      title: 'What came, and what was due',
      meaning: 'The values as they were counted, beside what their distribution gives on average.',
      figure: (report) => comparisonFigure(canvas, report),
    },
    {
      title: 'Evidence as the test goes on',
      meaning:
        'Each dot is the least likely result at that length. An evidence of 6 means that chance gives it once in a million times. A flaw makes the dots climb, and from the dashed line up a test fails. Chance alone keeps them low.',
      figure: (report) => evidenceFigure(canvas, report),
    },
    {
      title: 'Bit positions',
      meaning:
        'Each cell is one bit of an output. A test fails the red ones, alone or together, and some tests name only their worst. Orange ones follow a linear recurrence, which matters to few uses. If only low bits fail, remainders such as x % 6 suffer most.',
      figure: (report) => bitsFigure(canvas, report),
    },
    {
      title: 'Successive pairs',
      meaning:
        'Each dot is an output and the next. Those of a congruential generator form a lattice, which at best is as even as a honeycomb. Other good numbers show no pattern.',
      figure: (report) => pairsFigure(canvas, report, budget),
    },
    {
      title: 'Successive triples',
      meaning:
        'Each dot is three outputs in a row, in a cube seen along the planes that lie furthest apart. No triple ever falls between them.',
      figure: (report) => triplesFigure(canvas, report, budget),
    },
    {
      title: 'Spectral test',
      meaning:
        "How close together the planes are in each dimension, where 1 is the best that any lattice can do. Red is below Knuth's pass mark.",
      figure: (report) => scoresFigure(canvas, report),
    },
    {
      title: 'Serial correlation',
      meaning:
        'The exact correlation of outputs a lag apart, over the whole period. Lower is better, and an open dot is negative.',
      figure: (report) => correlationFigure(canvas, report),
    },
    {
      title: 'Equidistribution',
      meaning:
        'The top v bits of k(v) successive outputs take all values equally often. The line is the most that the size of the state allows, and red is less than half of that.',
      figure: (report) => equidistributionFigure(canvas, report),
    },
    {
      title: 'Weight distribution',
      meaning:
        "A block's weight is its number of large values, and should follow the binomial curve. The excess over that curve, below, should stay near the grey band. A wave in it is a skew.",
      figure: (report) => weightFigure(canvas, report, setting),
    },
    {
      title: 'Runs up and down',
      meaning:
        'V measures how far the lengths of rising or falling stretches in a block are from their means. Over many blocks it should follow the chi-square law.',
      figure: (report) => runsFigure(canvas, report),
    },
  ];
}

function verdictBox({ verdict, summary, call }: Report): Html {
  const items = [
    ...summary.reasons,
    ...(summary.advice ? [summary.advice] : []),
    summary.caution,
  ].map((reason) => html`<li>${prose(reason)}</li>`);
  const more = summary.details.map((detail) => html`<li>${prose(detail)}</li>`);
  const details =
    more.length > 0 &&
    html`<details><summary>Everything else that was found</summary><ul>${more}</ul></details>`;
  const called = call !== undefined && html`<p>Call: <code>${call}</code></p>`;
  return html`<div class="verdict ${verdict}"><h3>${summary.headline}</h3>${called}<ul>${items}</ul>${details}</div>`;
}

function resultRow(result: TestResult, i: number, results: TestResult[]): Html {
  const { test, setting, statistic, value, verdict, reason, harmless } = result;
  const first = i === 0 || testName(results[i - 1]) !== testName(result);
  const figures =
    value === null
      ? html`<td colspan="2"><small>${reason}</small></td>`
      : html`<td class="figure">${realText(value)}</td><td class="figure">${pText(result)}</td>`;
  const span = results.filter((other) => testName(other) === testName(result)).length;
  const read =
    result.valuesRead > 0 && html`<small>${result.valuesRead.toLocaleString('en')} values</small>`;
  const name =
    first &&
    html`<td rowspan="${span}">${test} <small>${setting?.replace('>=', '≥')}</small>${read}</td>`;
  return html`<tr class="${first ? 'first' : ''}">${name}<td class="statistic">${statistic}</td>${figures}<td class="tone ${harmless ? 'suspect' : verdict}">${harmless ? 'structure' : verdict}</td></tr>\n`;
}

function resultTable(report: Report, label: Html | false): Html {
  const titles = html`<tr><th>test</th><th>statistic</th><th class="figure">value</th><th class="figure">p</th><th>verdict</th></tr>`;
  const notes = [...report.notes, ...(report.spectral?.notes ?? [])];
  return html`<div>${label}<table>${titles}${report.results.map(resultRow)}</table><p><small>${notes.join(' ')}</small></p></div>`;
}

const nameOf = ({ generator, input }: Report) => generator ?? input;

/** More would be unreadable side by side, and would take the page over a megabyte. */
export const MOST_ON_A_PAGE = 6;

/**
 * One page on a result of `report`, or on several side by side. Throws if they are too many.
 *
 * @example
 * const page = await reportPage(await report('randu'));
 */
export async function reportPage(
  given: Report | Report[],
  options: PageOptions = {},
): Promise<string> {
  const reports = [given].flat();
  if (reports.length < 1 || reports.length > MOST_ON_A_PAGE) {
    throw new RangeError(`a page holds from 1 to ${MOST_ON_A_PAGE} reports, not ${reports.length}`);
  }
  const several = reports.length > 1;
  const label = (report: Report) => several && html`<h3>${nameOf(report)}</h3>`;
  const topics = (await topicsFor(reports)).flatMap(({ title, meaning, figure }) => {
    const figures = reports.flatMap((report) => {
      const drawn = figure(report);
      return drawn
        ? [
            html`<figure>${label(report)}${drawn.picture}<figcaption>${prose(drawn.caption)}</figcaption></figure>`,
          ]
        : [];
    });
    return figures.length === 0 ? [] : [{ title, meaning, figures }];
  });
  // One generator's topics stand two abreast; several generators stand abreast within each topic.
  const sections = topics.map(({ title, meaning, figures }, i) => {
    const isLone = several ? figures.length === 1 : i % 2 === 0 && i === topics.length - 1;
    const pictures = figures.length > 1 ? html`<div class="row">${figures}</div>` : figures;
    // A picture that has its row to itself stands beside its text.
    return html`<section class="pictures${isLone && ' lone'}"><h2>${title}</h2><p>${meaning}</p>${pictures}</section>\n`;
  });
  const tables = reports.map((report) => resultTable(report, label(report)));
  const tests = html`<section><h2>Statistical tests</h2><p>${P_MEANING}</p><div class="row">${tables}</div></section>`;
  const body = several
    ? html`${sections}${tests}`
    : html`<div class="row">${sections}</div>${tests}`;
  return page(
    `Report on ${reports.map(nameOf).join(' and ')}`,
    html`<div class="row">${reports.map(verdictBox)}</div>${body}`,
    options,
  );
}
