import type { Report } from '@prng/verdict';
import { bytesText, P_MEANING } from '@prng/verdict/text';
import { tellingTopics } from './leading-topic.js';
import { folded, type Html, html, listOf, prose } from './markup.js';
import { type PageOptions, page } from './page.js';
import { resultTable } from './result-table.js';
import { type TopicName, topicsFor } from './topics.js';
import { afterTheCause, verdictBox } from './verdict.js';

/** Options of {@link reportPage}. */
export interface ReportPageOptions extends PageOptions {
  /**
   * For each report, another on the same source, such as one of `deepReports`. Its findings and its
   * figures stand below, and its pictures are drawn where the report has none.
   */
  others?: Report[];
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
  others: Report[],
  label: (report: Report) => Html | false,
): Promise<DrawnTopic[]> {
  return (await topicsFor(reports)).flatMap(({ figure, ...topic }) => {
    const figures = reports.flatMap((report, i) => {
      const drawn = figure(report) ?? (others[i] && figure(others[i]));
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

/** What another run on the same source has found. */
function otherFindings(other: Report): Html {
  const { steps, summary } = other;
  const run = steps
    ? `The deep battery, on ${bytesText(steps.at(-1)?.bytes ?? 0)}`
    : 'The first report';
  return html`<div class="other"><p><strong>${run}:</strong> ${summary.headline}</p>${listOf(summary.reasons)}${folded('Its tests and their figures', resultTable(other, false))}</div>`;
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
  options: ReportPageOptions = {},
): Promise<string> {
  const reports = [given].flat();
  if (reports.length < 1 || reports.length > MOST_ON_A_PAGE) {
    throw new RangeError(`a page holds from 1 to ${MOST_ON_A_PAGE} reports, not ${reports.length}`);
  }
  const several = reports.length > 1;
  const label = (report: Report) => several && html`<h3>${nameOf(report)}</h3>`;
  const { others = [] } = options;
  const topics = await drawnTopics(reports, others, label);
  const rejectedFirst = [...reports.filter(({ verdict }) => verdict === 'fail'), ...reports];
  const [leading] = rejectedFirst
    .flatMap(tellingTopics)
    .flatMap((wanted) => topics.filter(({ name }) => name === wanted));
  const rest = topics.filter((topic) => topic !== leading);
  const tables = reports.map((report) => resultTable(report, label(report)));
  const tests = html`<section><h2>Statistical tests</h2><p>${P_MEANING}</p><div class="row">${tables}</div></section>`;
  const body = html`<div class="lead${!several && ' alone'}">
<div class="row">${reports.map(verdictBox)}</div>
${leading && section(leading, several && leading.figures.length === 1)}
<div class="row">${reports.map((report) => afterTheCause(report, label(report)))}</div>
</div>
${others.length > 0 && html`<div class="row others">${others.map(otherFindings)}</div>`}
${rest.length > 0 && folded('More pictures', gallery(rest, several))}
${folded('Every test and its figures', tests)}`;
  return page(`Report on ${reports.map(nameOf).join(' and ')}`, body, options);
}
