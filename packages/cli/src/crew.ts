// Shares a battery's pieces between worker threads and this one. Each thread loads the tests and has
// them compiled anew, which takes longer than many a battery. So this one, which has them, is not left idle.
import type { Executor, Part, Piece } from '@prng/verdict';
import { Threads } from './threads.js';

/** This thread takes a piece once it has had nothing else to do for so long. */
const IDLE_MS = 1;

/** A timer that is later than this was held up by other work. */
const LATE_MS = 10;

interface Job {
  piece: Piece;
  resolve(parts: Part[]): void;
  reject(error: unknown): void;
}

export class Crew implements Executor {
  readonly size: number;
  readonly #workers: Threads;
  readonly #waiting: Job[] = [];
  /** How many more pieces the workers can take. */
  #room: number;
  #hasTurn = false;

  /**
   * `size` counts this thread, and is 2 at least. Each worker has so many `piecesInHand`, so that it need
   * not wait while this thread is busy.
   */
  constructor(size: number, piecesInHand: number) {
    this.size = size;
    this.#workers = new Threads(size - 1, piecesInHand);
    this.#room = piecesInHand * (size - 1);
  }

  /** Starts the workers before the first piece comes. */
  async start(): Promise<void> {
    await this.#workers.start();
  }

  /** To transfer a buffer would detach it, and V8 then checks for that at every access to any typed array. */
  newWords(length: number): Uint32Array {
    return new Uint32Array(new SharedArrayBuffer(4 * length));
  }

  run(piece: Piece): Promise<Part[]> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ piece, resolve, reject });
      this.#share();
    });
  }

  #share(): void {
    for (const { piece, resolve, reject } of this.#waiting.splice(0, this.#room)) {
      this.#room--;
      this.#workers
        .run<Part[]>(piece)
        .then(resolve, reject)
        .finally(() => {
          this.#room++;
          this.#share();
        });
    }
    if (this.#waiting.length === 0 || this.#hasTurn) return;
    this.#hasTurn = true;
    const since = performance.now();
    setTimeout(async () => {
      // A verdict that is under way comes first, since no other thread can work on that.
      if (performance.now() - since < LATE_MS) await this.#doOneHere();
      this.#hasTurn = false;
      this.#share();
    }, IDLE_MS);
  }

  async #doOneHere(): Promise<void> {
    const { doPiece } = await import('./libraries/verdict.js');
    // Segments are needed in order. Other pieces stand by test, and each test is compiled only on the
    // threads that run it, so this thread begins at the other end.
    const isInOrder = this.#waiting[0]?.piece.selection.battery === 'deep';
    const job = isInOrder ? this.#waiting.shift() : this.#waiting.pop();
    try {
      job?.resolve(doPiece(job.piece));
    } catch (error) {
      job?.reject(error);
    }
  }

  /** Stops the workers, and drops the pieces that are still waiting. */
  async close(): Promise<void> {
    this.#waiting.length = 0;
    await this.#workers.close();
  }
}
