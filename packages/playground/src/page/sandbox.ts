// Runs a job in a worker that can reach neither this page nor the network.
import type { Job, Order, Reply } from '../messages.js';
import { built } from './built.js';

export interface Run {
  /** Settles when the job has ended, in whatever way. */
  ended: Promise<void>;
  tell(order: Order): void;
  /** Ends it at once, even in an endless loop. No reply comes after this. */
  kill(): void;
}

export function runInSandbox(job: Job, onReply: (reply: Reply) => void): Run {
  const frame = document.createElement('iframe');
  const replies = new MessageChannel();
  const faults = new MessageChannel();
  let settle: () => void;
  const ended = new Promise<void>((resolve) => {
    settle = resolve;
  });
  const kill = () => {
    for (const { port1 } of [replies, faults]) {
      port1.onmessage = null;
      port1.close();
    }
    frame.remove();
    settle();
  };

  replies.port1.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
    if (reply.type === 'done') kill();
    else onReply(reply);
  };
  faults.port1.onmessage = ({ data }) => {
    onReply({ type: 'error', message: `the work broke off: ${data}` });
    kill();
  };
  replies.port1.postMessage(job);

  frame.hidden = true;
  frame.sandbox.add('allow-scripts');
  frame.srcdoc = `<script>${built.frame}</script>`;
  // The frame has no origin that could be named here.
  frame.onload = () =>
    frame.contentWindow?.postMessage(built.worker, '*', [replies.port2, faults.port2]);
  document.body.append(frame);
  return { ended, tell: (order) => replies.port1.postMessage(order), kill };
}
