import type { TestResult } from '@prng/tests';
import type { Report } from '@prng/verdict';
import { P_MEANING, pText, realText, testName } from '@prng/verdict/text';
import { type Html, html, prose } from './html.js';
import { tellingTopics } from './leading-topic.js';
import { type PageOptions, page } from './page.js';
import { type TopicName, topicsFor } from './topics.js';

const listOf = (sentences: string[]) =>
  html`<ul>${sentences.map((sentence) => html`<li>${prose(sentence)}</li>`)}</ul>`;

const folded = (title: string, body: Html) =>
  html`<details><summary>${title}</summary>${body}</details>\n`;

function verdictBox({ verdict, summary, call, stoppedAfter }: Report): Html {
  const called = call !== undefined && html`<p>Call: <code>${call}</code></p>`;
  const cause = summary.reasons.slice(0, 1).map((reason) => html`<p>${prose(reason)}</p>`);
  const stopped =
    stoppedAfter !== undefined &&
    html`<p><small>The tests stopped early, after ${stoppedAfter.toLocaleString('en')} values. A full report runs each to its end.</small></p>`;
  return html`<div class="verdict ${verdict}"><h3>${summary.headline}</h3>${called}${cause}${stopped}</div>`;
}

function afterTheCause({ summary }: Report, label: Html | false): Html {
  const { reasons, advice, caution, details } = summary;
  const sentences = [...reasons.slice(1), ...(advice ? [advice] : []), caution];
  const rest = details.length > 0 && folded('Everything else that was found', listOf(details));
  return html`<div>${label}${listOf(sentences)}${rest}</div>`;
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

interface DrawnTopic {
  name: TopicName;
  title: string;
  meaning: string;
  figures: Html[];
}

/** The topics on which some report has a picture. */
async function drawnTopics(
  reports: Report[],
  label: (report: Report) => Html | false,
): Promise<DrawnTopic[]> {
  return (await topicsFor(reports)).flatMap(({ figure, ...topic }) => {
    const figures = reports.flatMap((report) => {
      const drawn = figure(report);
      if (!drawn) return [];
      return html`<figure>${label(report)}${drawn.picture}<figcaption>${prose(drawn.caption)}</figcaption></figure>`;
    });
    return figures.length === 0 ? [] : [{ ...topic, figures }];
  });
}

/** A picture that has its row to itself stands beside its text. */
function section({ title, meaning, figures }: DrawnTopic, isLone: boolean): Html {
  const pictures = figures.length > 1 ? html`<div class="row">${figures}</div>` : figures;
  return html`<section class="pictures${isLone && ' lone'}"><h2>${title}</h2><p>${meaning}</p>${pictures}</section>\n`;
}

/** One generator's topics stand two abreast; several generators stand abreast within each topic. */
function gallery(topics: DrawnTopic[], several: boolean): Html {
  if (several) return html`${topics.map((topic) => section(topic, topic.figures.length === 1))}`;
  const sections = topics.map((topic, i) => section(topic, i % 2 === 0 && i === topics.length - 1));
  return html`<div class="row">${sections}</div>`;
}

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
  const topics = await drawnTopics(reports, label);
  const rejectedFirst = [...reports.filter(({ verdict }) => verdict === 'fail'), ...reports];
  const [leading] = rejectedFirst
    .flatMap(tellingTopics)
    .flatMap((wanted) => topics.filter(({ name }) => name === wanted));
  const others = topics.filter((topic) => topic !== leading);
  const tables = reports.map((report) => resultTable(report, label(report)));
  const tests = html`<section><h2>Statistical tests</h2><p>${P_MEANING}</p><div class="row">${tables}</div></section>`;
  const body = html`<div class="lead${!several && ' alone'}">
<div class="row">${reports.map(verdictBox)}</div>
${leading && section(leading, several && leading.figures.length === 1)}
<div class="row">${reports.map((report) => afterTheCause(report, label(report)))}</div>
</div>
${others.length > 0 && folded('More pictures', gallery(others, several))}
${folded('Every test and its figures', tests)}`;
  return page(`Report on ${reports.map(nameOf).join(' and ')}`, body, options);
}
