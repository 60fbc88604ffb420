/** What each place stands for, among values that are few enough to be counted one by one. */
export interface Naming {
  least: number;
  step: number;
  symbols?: readonly string[];
}

export function nameAt({ least, step, symbols }: Naming, place: number): string | number {
  const value = least + place * step;
  return symbols?.[value] ?? (Number.isInteger(value) ? value : Number(value.toPrecision(6)));
}
