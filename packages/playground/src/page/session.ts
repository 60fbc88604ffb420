// The subject under test: its first report, and the ways to go on from that.
import type { Report } from '@prng/verdict';
import type { Depth, Drawn, Reply, Subject, Tracing } from '../messages.js';
import { deepButton, fullButton, progress, say, setState, stopButton } from './controls.js';
import { element } from './elements.js';
import { clearFaults, showOffers } from './faults.js';
import { partsOf, verdictsOf, withDeep, withTracing } from './findings.js';
import { keepTesting } from './keep-testing.js';
import { revealVerdict } from './report-frame.js';
import { clearFindings, drawnNow, findingsShown, showDrawn, showFindings } from './report-view.js';
import { offerLink } from './sharing.js';
import { endWork, Work } from './work.js';

export interface Session {
  subject: Subject;
  /** For an example: what to look for in its report. */
  lesson?: string;
}

/** A session with its report, which can be shown again at once. */
export interface Finished extends Session {
  drawn: Drawn;
}

const STAGES = { proving: 'Working out the proofs…', testing: 'Testing…' };
const TRACING = 'Looking for the generator and the seed that gave these values…';

let session: Session | undefined;

/** Ends whatever is under test, and takes its report away. */
export function endSession(): void {
  endWork();
  session = undefined;
  element('lesson').textContent = '';
  clearFaults();
  clearFindings();
  fullButton.hidden = true;
  setState('ended');
  say();
}

function begin(next: Session): void {
  endSession();
  session = next;
  element('lesson').textContent = next.lesson ?? '';
  offerLink(next.subject);
}

/** Shows that these reports are finished, and lets the visitor go on from them. */
function offerMore(subject: Subject, reports: Report[]): void {
  deepButton.onclick = () => keepTesting(subject, reports);
  // A table of counts has nothing more to read, and neither has a log that is too short.
  const canGoOn = reports.some(({ verdict }) => verdict !== 'skipped') && !subject.settings.counts;
  setState(canGoOn ? 'open' : 'ended');
  fullButton.hidden = !reports.some(({ stoppedAfter }) => stoppedAfter !== undefined);
  fullButton.onclick = () => makeReports(subject, 'full');
}

function originSentences({ origin }: Tracing = {}): string[] {
  return origin ? [origin.text, `The next values are ${origin.next.join(', ')}.`] : [];
}

/** What is on show stays until the new reports have come, and the deep battery's findings even then. */
async function makeReports(subject: Subject, depth: Depth): Promise<void> {
  const { firsts, deeps } = partsOf(drawnNow() ?? { reports: [] });
  let reports = firsts;
  let tracing: Tracing | undefined;
  let ending = '';
  let look = '';
  const findings = () => withDeep(reports, deeps, true);

  const onReply = async (reply: Reply) => {
    if (reply.type === 'progress') {
      work.say(STAGES[reply.stage], look);
    } else if (reply.type === 'look') {
      look = reply.text;
      work.say(STAGES.testing, look);
    } else if (reply.type === 'reports') {
      reports = reply.reports;
      showOffers(reply.offers);
      showFindings(findings());
      await findingsShown();
      if (work.isCurrent) revealVerdict();
    } else if (reply.type === 'tracing') {
      progress.removeAttribute('value');
      work.say(work.failure ?? '', ...verdictsOf(reports), TRACING);
    } else if (reply.type === 'traced') {
      tracing = reply.tracing;
      reports = reports.map((report) => withTracing(report, reply.tracing));
      if (reports.length > 0) showFindings(findings());
    }
  };
  const work = new Work(subject, depth, onReply);
  stopButton.onclick = () => {
    ending = 'Stopped.';
    work.kill();
  };
  setState('busy');
  work.say(STAGES.testing);
  revealVerdict();

  await work.ended;
  await findingsShown();
  if (!work.isCurrent) return;
  offerMore(subject, reports);
  if (work.failure) say(work.failure, ...originSentences(tracing));
  else say(ending, ...verdictsOf(findings().reports));
  // The verdict's words have made the status line longer.
  if (!work.failure && !tracing) revealVerdict();
}

/** Judges the subject, in place of whatever was under test. */
export function judge(next: Session): void {
  begin(next);
  makeReports(next.subject, 'fail-fast');
}

export function finishedSession(): Finished | undefined {
  const drawn = drawnNow();
  return session && drawn && { ...session, drawn };
}

export function showFinished(finished: Finished): void {
  const { subject, drawn } = finished;
  begin(finished);
  showDrawn(drawn);
  offerMore(subject, partsOf(drawn).firsts);
  say(...verdictsOf(drawn.reports));
}
