// A worker does one job. The first message on its port is that job, and later ones pause or resume it.
import { reportPage } from '@prng/page';
import type { Job, Order, Reply } from '../messages.js';
import { errorReply } from './errors.js';
import { judge } from './judge.js';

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
    if (job.task === 'draw') send({ type: 'page', page: await reportPage(job.reports) });
    else await judge(job.subject, job.depth, send, giveWay);
  } catch (error) {
    send(errorReply(error));
  }
  send({ type: 'done' });
}

addEventListener(
  'message',
  ({ ports: [port] }) => {
    port.onmessage = ({ data: job }: MessageEvent<Job>) => work(job, port);
  },
  { once: true },
);
