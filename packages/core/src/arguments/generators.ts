/** Throws for an object that only holds a generator, as those of `createRandom` and `defaultRng` do. */
export function refuseHolder(value: object): void {
  if (!('nextFloat' in value) && 'generator' in value) {
    throw new TypeError('this object is no generator: pass its .generator');
  }
}
