/** The class of an array or a typed array. Unlike `instanceof`, it also knows those of other realms. */
export function kindOf(target: unknown): string {
  return Array.isArray(target) ? 'Array' : Object(target)[Symbol.toStringTag];
}

/** An array or a typed array of numbers. */
export interface NumberArray {
  readonly length: number;
  [index: number]: number;
}
