import type { RandomGenerator } from './generator.js';

/** An engine takes only a position from another. So if it then saves the same, the two are of a kind. */
function canFollow(rng: RandomGenerator, other: RandomGenerator): boolean {
  const trial = rng.clone();
  try {
    trial.rewind().assign(other.clone().rewind());
    return JSON.stringify(trial) === JSON.stringify(other);
  } catch {
    return false;
  }
}

/**
 * Puts `rng` at the position of `other`, in place. Throws if they are different generators.
 * @internal
 */
export function moveTo(rng: RandomGenerator, other: RandomGenerator): void {
  if (!canFollow(rng, other)) {
    throw new RangeError('the saved state belongs to another generator than this one draws from');
  }
  rng.rewind().assign(other.clone().rewind());
}
