// One job on a subject at a time, with what all jobs share: their errors, and calls that do not return.
import type { Depth, Order, Reply, Subject } from '../messages.js';
import { progress, say } from './controls.js';
import { showFault } from './faults.js';
import { revealVerdict } from './report-frame.js';
import { type Run, runInSandbox } from './sandbox.js';

/** The library's runs of calls take some milliseconds, unless a single call takes longer. */
export const STUCK_SECONDS = 3;

let current: Work | undefined;

export function endWork(): void {
  current?.kill();
  current = undefined;
}

export class Work {
  readonly ended: Promise<void>;
  /** Why it has come to no verdict, or why the verdict so far does not stand. */
  failure: string | undefined;
  readonly #run: Run;
  #status: string[] = [];
  #watch: ReturnType<typeof setTimeout> | undefined;
  #stuckCall: string | undefined;

  /** Starts it, in place of any other. */
  constructor(subject: Subject, depth: Depth, onReply: (reply: Reply) => void) {
    endWork();
    current = this;
    this.#run = runInSandbox({ task: 'judge', subject, depth }, (reply) => {
      if (reply.type === 'calling' || reply.type === 'returned') this.#followCall(reply);
      if (reply.type === 'progress') progress.value = reply.fraction;
      if (reply.type === 'error') {
        this.failure = 'It could not be judged.';
        showFault(subject.kind, reply);
      }
      onReply(reply);
    });
    this.ended = this.#run.ended.then(() => clearTimeout(this.#watch));
  }

  get isCurrent(): boolean {
    return current === this;
  }

  get isStuck(): boolean {
    return this.#stuckCall !== undefined;
  }

  /** Says what it is busy with. */
  say(...sentences: string[]): void {
    this.#status = sentences;
    if (!this.isStuck) say(...sentences);
  }

  tell(order: Order): void {
    this.#run.tell(order);
  }

  kill(): void {
    if (this.isStuck) this.failure = `Stopped. ${this.#stuckCall} did not return.`;
    this.#run.kill();
  }

  /** A call that is only slow must not be lost, so it is left to the visitor to stop it. */
  #followCall(reply: Extract<Reply, { type: 'calling' | 'returned' }>): void {
    clearTimeout(this.#watch);
    if (this.isStuck) say(...this.#status);
    this.#stuckCall = undefined;
    if (reply.type === 'returned') return;
    this.#watch = setTimeout(() => {
      this.#stuckCall = reply.call ? `The call ${reply.call}` : 'The top level of the code';
      say(
        `${this.#stuckCall} has not returned after ${STUCK_SECONDS} seconds.`,
        'If it is in an endless loop, press Stop.',
      );
      revealVerdict();
    }, 1000 * STUCK_SECONDS);
  }
}
