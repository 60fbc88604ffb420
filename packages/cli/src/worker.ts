import Piscina from 'piscina';
import { type Job, sliceRunner } from './jobs.js';

const runners: ReturnType<typeof sliceRunner>[] = [];

/** Does one slice of one of the pool's jobs. */
export default async function work([job, slice]: [number, number]): Promise<unknown> {
  runners[job] ??= sliceRunner((Piscina.workerData as Job[])[job]);
  return (await runners[job])(slice);
}
