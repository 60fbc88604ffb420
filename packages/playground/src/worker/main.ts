// A worker does one job. The first message on its port is that job, and later ones pause or resume it.
import { reportPage } from '@prng/page';
import type { Job, Order, Reply } from '../messages.js';
import { faultOf } from './errors.js';
import { judge } from './judge.js';
import { trace } from './trace.js';

async function work(job: Job, port: MessagePort): Promise<void> {
  const send = (reply: Reply) => port.postMessage(reply);
  let isPaused = false;
  let wake = () => {};
  port.onmessage = ({ data: order }: MessageEvent<Order>) => {
    isPaused = order === 'pause';
    if (isPaused) send({ type: 'paused' });
    else wake();
  };
  const giveWay = async () => {
    await new Promise((resolve) => setTimeout(resolve));
    if (!isPaused) return;
    await new Promise<void>((resolve) => {
      wake = resolve;
    });
  };
  try {
    if (job.task === 'draw') {
      const { reports, others } = job.findings;
      send({ type: 'page', page: await reportPage(reports, { others }) });
    } else {
      await judge(job.subject, job.depth, send, giveWay);
    }
  } catch (error) {
    send({ type: 'error', ...faultOf(error) });
  }
  // The origin of a log can be found even if its values cannot be tested.
  if (job.task === 'judge' && job.depth !== 'deep') await trace(job.subject, send);
  send({ type: 'done' });
}

addEventListener(
  'message',
  ({ ports: [port] }) => {
    port.onmessage = ({ data: job }: MessageEvent<Job>) => work(job, port);
  },
  { once: true },
);
