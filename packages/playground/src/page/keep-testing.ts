// Goes on from a subject's first reports with the deep battery. Stop only pauses it, so no work is done twice.
import type { Report } from '@prng/verdict';
import { bytesText } from '@prng/verdict/text';
import type { Reply, Subject } from '../messages.js';
import { deepButton, say, setState, stopButton } from './controls.js';
import { valuesIn, verdictsOf, withDeep } from './findings.js';
import { revealVerdict } from './report-frame.js';
import { findingsShown, showFindings } from './report-view.js';
import { STUCK_SECONDS, Work } from './work.js';

/** Work that has not paused within this time is ended by force. A call that is stuck shows before. */
const GRACE_MS = 1000 * (STUCK_SECONDS + 1);

const lengthOf = (deep: Report[]) =>
  bytesText(Math.max(...deep.map(({ steps }) => steps?.at(-1)?.bytes ?? 0)));

function howFar(first: Report[], deep: Report[]): string {
  const hasCaughtUp = deep.some((report, i) => valuesIn(report) >= valuesIn(first[i]));
  if (hasCaughtUp) return `Testing on, past ${lengthOf(deep)}…`;
  const values = Math.max(...first.map(valuesIn)).toLocaleString('en');
  const read = deep.length > 0 ? `, and have come to ${lengthOf(deep)}` : '';
  return `Testing on: the deeper tests first read the report's ${values} values${read}…`;
}

export async function keepTesting(subject: Subject, first: Report[]): Promise<void> {
  let deep: Report[] = [];
  let leading = first;
  let force: ReturnType<typeof setTimeout> | undefined;
  let isPaused = false;

  const show = (isLast: boolean) => {
    if (deep.length === 0) return;
    const findings = withDeep(first, deep, isLast);
    leading = findings.reports;
    showFindings(findings);
  };
  const sayOutcome = (ending: string) =>
    say(ending, deep.length > 0 ? `Tested ${lengthOf(deep)}.` : '', ...verdictsOf(leading));
  const resume = () => {
    isPaused = false;
    work.tell('resume');
    setState('busy');
    work.say(howFar(first, deep));
  };
  const pause = () => {
    if (work.isStuck) work.kill();
    if (isPaused) return;
    isPaused = true;
    work.say('Stopping…');
    work.tell('pause');
    force = setTimeout(() => work.kill(), GRACE_MS);
  };
  const showPause = async () => {
    clearTimeout(force);
    await findingsShown();
    if (!work.isCurrent || !isPaused) return;
    setState('open');
    sayOutcome('Stopped.');
  };
  const onReply = (reply: Reply) => {
    if (reply.type === 'paused') showPause();
    if (reply.type !== 'reports') return;
    deep = reply.reports;
    show(false);
    if (!isPaused) work.say(howFar(first, deep));
  };

  const work = new Work(subject, 'deep', onReply);
  deepButton.onclick = resume;
  stopButton.onclick = pause;
  resume();

  await work.ended;
  clearTimeout(force);
  const ending = isPaused ? 'Stopped.' : 'Testing has ended.';
  isPaused = false;
  if (work.isCurrent) show(true);
  await findingsShown();
  if (!work.isCurrent) return;
  setState('ended');
  if (work.failure) {
    say(work.failure, 'The report covers only the values before that.');
    return;
  }
  sayOutcome(ending);
  revealVerdict();
}
