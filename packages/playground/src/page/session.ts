// One subject under test at a time: its first report, the testing that goes on, and how each ended.
import type { Report } from '@prng/verdict';
import { bytesText } from '@prng/verdict/text';
import type { Depth, Reply, Subject } from '../messages.js';
import { deepButton, fullButton, progress, say, setState, stopButton } from './controls.js';
import { clearErrors, showError } from './form.js';
import { clearReports, reportsShown, showReports } from './report-view.js';
import { type Run, runInSandbox } from './sandbox.js';

/** Work that has not paused within this time is in an endless loop, and is ended by force. */
const GRACE_MS = 3000;

const STAGES = { proving: 'Working out the proofs…', testing: 'Testing…' };
const NOT_JUDGED = 'It could not be judged.';

let current: Run | undefined;

const headlinesOf = (reports: Report[]) => reports.map(({ summary }) => summary.headline);

const valuesIn = ({ results }: Report) => Math.max(0, ...results.map((one) => one.valuesRead));

const bytesIn = (reports: Report[]) =>
  Math.max(...reports.map(({ steps }) => steps?.at(-1)?.bytes ?? 0));

/** Ends whatever is under test, and takes its report away. */
export function endSession(): void {
  current?.kill();
  current = undefined;
  clearErrors();
  clearReports();
  setState('ended');
  say();
}

/** Shows that these reports are finished, and lets the visitor go on from them. */
export function offerMore(subject: Subject, reports: Report[], ending = ''): void {
  deepButton.onclick = () => keepTesting(subject, reports);
  // A table of counts has nothing more to read.
  setState(reports.length > 0 && !subject.settings.counts ? 'open' : 'ended');
  fullButton.hidden = !reports.some(({ stoppedAfter }) => stoppedAfter !== undefined);
  fullButton.onclick = () => judge(subject, 'full');
  say(ending, ...headlinesOf(reports));
}

/** Judges the subject, in place of whatever was under test. */
export async function judge(subject: Subject, depth: Depth = 'fail-fast'): Promise<void> {
  endSession();
  let reports: Report[] = [];
  let ending = '';
  let look = '';
  const run = runInSandbox({ task: 'judge', subject, depth }, (reply) => {
    if (reply.type === 'progress') {
      progress.value = reply.fraction;
      say(STAGES[reply.stage], look);
    } else if (reply.type === 'look') {
      look = reply.text;
      say(STAGES.testing, look);
    } else if (reply.type === 'reports') {
      reports = reply.reports;
      showReports(reports);
    } else if (reply.type === 'error') {
      ending = NOT_JUDGED;
      showError(subject.kind, reply.message, reply.field, reply.line);
    }
  });
  current = run;
  stopButton.onclick = () => {
    ending = 'Stopped.';
    run.kill();
  };
  setState('busy');
  say(STAGES.testing);
  await run.ended;
  await reportsShown();
  if (current === run) offerMore(subject, reports, ending);
}

/**
 * The deep battery starts from the first value. So its report replaces the earlier one only if it
 * rejects, or ends in doubt, or has read as many values.
 */
function supersedes(deep: Report, earlier: Report, isLast: boolean): boolean {
  if (deep.verdict === 'fail') return true;
  if (earlier.verdict === 'fail') return false;
  return (isLast && deep.verdict === 'suspect') || valuesIn(deep) >= valuesIn(earlier);
}

/** Runs the deep battery. Stop only pauses it, so that no work is done twice. */
async function keepTesting(subject: Subject, earlier: Report[]): Promise<void> {
  let shown = earlier;
  let deep: Report[] = [];
  let ending = '';
  let force: ReturnType<typeof setTimeout> | undefined;
  let isPaused = false;

  const hasCaughtUp = () => deep.some((report, i) => valuesIn(report) >= valuesIn(earlier[i]));
  const tested = () => (hasCaughtUp() ? `Tested ${bytesText(bytesIn(deep))}.` : '');
  const sayHowFar = () => {
    const values = Math.max(...earlier.map(valuesIn)).toLocaleString('en');
    if (hasCaughtUp()) say(`Testing on, past ${bytesText(bytesIn(deep))}…`);
    else say(`Testing on: first the deeper tests read the report's ${values} values…`);
  };
  const showBest = (isLast: boolean) => {
    const best = deep.map((report, i) =>
      supersedes(report, earlier[i], isLast) ? report : earlier[i],
    );
    if (best.every((report, i) => report === shown[i])) return;
    shown = best;
    showReports(shown);
  };
  const resume = () => {
    isPaused = false;
    run.tell('resume');
    setState('busy');
    sayHowFar();
  };
  const showPause = async () => {
    clearTimeout(force);
    await reportsShown();
    if (current !== run || !isPaused) return;
    setState('open');
    say('Stopped.', tested(), ...headlinesOf(shown));
  };

  const onReply = (reply: Reply) => {
    if (reply.type === 'reports') {
      deep = reply.reports;
      showBest(false);
      if (!isPaused) sayHowFar();
    } else if (reply.type === 'paused') {
      showPause();
    } else if (reply.type === 'error') {
      ending = NOT_JUDGED;
      showError(subject.kind, reply.message, reply.field, reply.line);
    }
  };
  const run = runInSandbox({ task: 'judge', subject, depth: 'deep' }, onReply);
  current = run;
  deepButton.onclick = resume;
  stopButton.onclick = () => {
    if (isPaused) return;
    isPaused = true;
    say('Stopping…');
    run.tell('pause');
    force = setTimeout(() => {
      ending = 'Stopped.';
      run.kill();
    }, GRACE_MS);
  };
  resume();

  await run.ended;
  isPaused = false;
  if (current === run) showBest(true);
  await reportsShown();
  if (current !== run) return;
  setState('ended');
  say(ending || 'Testing has ended.', tested(), ...headlinesOf(shown));
}
