// One subject under test at a time: its progress, the stop button, and how it ended.
import type { Report } from '@prng/report';
import { bytesText, visible } from '@prng/report/text';
import type { Reply, Subject } from '../messages.js';
import { element } from './elements.js';
import { clearErrors, showError } from './form.js';
import { clearReports, reportsShown, showReports } from './report-view.js';
import { type Run, runInSandbox } from './sandbox.js';

/** A deep test is given this long to judge what it has read, before it is ended by force. */
const GRACE_MS = 3000;

const STAGES = { proving: 'Working out the proofs…', testing: 'Testing…' };

const progress = element<HTMLProgressElement>('progress');
const stopButton = element<HTMLButtonElement>('stop');
const deepButton = element<HTMLButtonElement>('deep');

let current: Run | undefined;

function say(text: string): void {
  const status = element('status');
  // A screen reader would read out even an unchanged text again.
  if (status.textContent !== text) status.textContent = visible(text);
}

function setBusy(isBusy: boolean): void {
  const hadFocus = document.activeElement === (isBusy ? deepButton : stopButton);
  stopButton.disabled = !isBusy;
  deepButton.disabled = isBusy;
  progress.hidden = !isBusy;
  progress.removeAttribute('value');
  // A disabled button would drop the keyboard's place on the page.
  if (hadFocus) element(isBusy ? 'stop' : 'judge').focus();
}

const amountTested = (reports: Report[]) =>
  bytesText(Math.max(...reports.map(({ steps }) => steps?.at(-1)?.bytes ?? 0)));

/** A deep test starts again from the first number, and must not hide a failure that it has yet to reach. */
const keepsFailures = (reports: Report[], earlier: Report[] = []) =>
  earlier.every(({ verdict }, i) => verdict !== 'fail' || reports[i].verdict === 'fail');

/** Judges the subject, in place of whatever was under test. After `earlier` reports, it tests deeply. */
export async function judge(subject: Subject, earlier?: Report[]): Promise<void> {
  const isDeep = earlier !== undefined;
  current?.kill();
  clearErrors();
  // The report that a deep test follows stays until it has one of its own.
  if (!isDeep) clearReports();
  let shown = earlier;
  let amount = '';
  let ending = '';

  const onReply = (reply: Reply) => {
    if (reply.type === 'progress') {
      progress.value = reply.fraction;
      if (!isDeep) say(STAGES[reply.stage]);
    } else if (reply.type === 'reports') {
      if (keepsFailures(reply.reports, earlier)) {
        shown = reply.reports;
        showReports(shown);
      }
      if (!isDeep) return;
      amount = amountTested(reply.reports);
      say(`Testing on, past ${amount}…`);
    } else if (reply.type === 'error') {
      ending = 'It could not be judged.';
      showError(subject.kind, reply.message, reply.field);
    }
  };
  const run = runInSandbox({ task: 'judge', subject, isDeep }, onReply);
  current = run;
  deepButton.onclick = () => judge(subject, shown);
  stopButton.onclick = () => {
    ending = 'Stopped.';
    say('Stopping…');
    run.askToStop();
    setTimeout(run.kill, isDeep ? GRACE_MS : 0);
  };
  setBusy(true);
  say(STAGES.testing);

  await run.ended;
  await reportsShown();
  if (current !== run) return;
  setBusy(false);
  const headlines = shown?.map(({ summary }) => summary.headline) ?? [];
  say([ending, amount && `Tested ${amount}.`, ...headlines].filter(Boolean).join(' '));
}
