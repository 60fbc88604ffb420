// A worker does one job. The first message on its port is that job, and a second one asks it to stop.
import { reportPage } from '@prng/report/html';
import type { Job, Reply } from '../messages.js';
import { errorReply } from './errors.js';
import { judge } from './judge.js';

async function work(job: Job, send: (reply: Reply) => void, signal: AbortSignal): Promise<void> {
  try {
    if (job.task === 'draw') send({ type: 'page', page: await reportPage(job.reports) });
    else await judge(job.subject, job.isDeep, send, signal);
  } catch (error) {
    send(errorReply(error));
  }
  send({ type: 'done' });
}

addEventListener(
  'message',
  ({ ports: [port] }) => {
    const stop = new AbortController();
    port.onmessage = ({ data: job }: MessageEvent<Job>) => {
      port.onmessage = () => stop.abort();
      work(job, (reply) => port.postMessage(reply), stop.signal);
    };
  },
  { once: true },
);
