import { withPictures } from '@prng/page';
import { deepReports, type Look, type Report, report, type Stage } from '@prng/verdict';
import type { Depth, Send, Subject } from '../messages.js';
import { callSignals } from './call-signals.js';
import { FormTerms } from './form-terms.js';
import { type Candidate, candidatesOf } from './sources.js';

type GiveWay = () => Promise<void>;
type Listener = (fraction: number, stage: Stage) => void;

/**
 * Passes on progress when it has risen by a hundredth. The reading of a file and its tests both report
 * theirs, and whichever is further on is shown.
 */
function progressListener(send: Send): Listener {
  let sent = 0;
  return (fraction, stage) => {
    if (fraction < sent + 0.01) return;
    sent = fraction;
    send({ type: 'progress', fraction, stage });
  };
}

async function judgeOnce(
  candidates: Candidate[],
  failFast: boolean,
  listen: Listener,
  send: Send,
): Promise<Report[]> {
  const reports: Report[] = [];
  for (const { source, options } of candidates) {
    const onProgress: Listener = (fraction, stage) =>
      listen((reports.length + fraction) / candidates.length, stage);
    const onLook = ({ text }: Look) => send({ type: 'look', text });
    reports.push(await report(source, { ...options, failFast, onProgress, onLook }));
    // What was said of this one does not hold for the next.
    send({ type: 'look', text: '' });
  }
  return reports;
}

/** The reports at each length. Several generators take turns, since a good one would never end. */
async function* judgeDeeply(candidates: Candidate[], giveWay: GiveWay): AsyncGenerator<Report[]> {
  const runs = candidates.map(({ source, options }) =>
    deepReports(source, { ...options, giveWay }),
  );
  const latest: Report[] = [];
  for (;;) {
    let hasNews = false;
    for (const [i, run] of runs.entries()) {
      const { done, value } = await run.next();
      if (done) continue;
      latest[i] = value;
      hasNews = true;
    }
    if (!hasNews) return;
    yield latest;
  }
}

export async function judge(
  subject: Subject,
  depth: Depth,
  send: Send,
  giveWay: GiveWay,
): Promise<void> {
  const listen = progressListener(send);
  const candidates = await candidatesOf(
    subject,
    (share) => listen(share, 'testing'),
    callSignals(send),
  );
  const results =
    depth === 'deep'
      ? judgeDeeply(candidates, giveWay)
      : [await judgeOnce(candidates, depth === 'fail-fast', listen, send)];
  for await (const found of results) {
    const terms = new FormTerms();
    const reports = found.map((one) => withPictures(terms.reword(one)));
    send({ type: 'reports', reports, offers: terms.offers });
  }
}
