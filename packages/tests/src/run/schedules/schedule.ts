import type { StreamBatch } from '../../input/stream.js';
import type { Part } from '../../test.js';
import type { ExactValues } from '../head.js';
import type { Piece } from '../pieces.js';
import type { Trial } from '../trial.js';

/** A piece of work that can be done anywhere. */
export interface Task {
  piece: Piece;
  /** Does it on this thread. */
  run(): Part[];
  /** Whether a verdict comes as soon as it has been accepted. */
  precedesVerdict?: boolean;
  /** Long work for that verdict, which this thread can do while another does the piece. */
  meanwhile?: () => void;
}

/**
 * One way of reading a stream and running tests on it. The driver pushes batches until the schedule is
 * `done` or the stream has ended, and then calls `end`. Meanwhile it has each ready task done, and
 * hands back their parts in order.
 */
export abstract class Schedule {
  /** Whether it has no use for more batches. */
  abstract readonly done: boolean;
  /** The share of the work that is done. */
  abstract readonly progress: number;
  /** The first values, if the options ask to keep them. */
  abstract readonly kept: ExactValues | undefined;

  /** Takes a batch, and pauses after each of its chunks. Throws a `ValueError` at a bad value. */
  abstract push(batch: StreamBatch): Iterable<void>;

  /** Says that no more batches will come. The last tasks are then ready. */
  abstract end(): void;

  /** The last verdict, once every task has been accepted. There is none if an interim one stands. */
  abstract results(): Trial | undefined;

  /** Goes on without a batch, if it can. */
  skipAhead(): boolean {
    return false;
  }

  takeReady(): Task[] {
    return [];
  }

  accept(_piece: Piece, _parts: Part[]): void {}

  /** A verdict on what has been read so far, if the time has come for one. */
  takeInterim(): Trial | undefined {
    return undefined;
  }
}
