/**
 * Such as "1 bit" or "4,096 bits". `toLocaleString` takes 20 ms to start, and so is not used.
 * @internal
 */
export function counted(count: number, noun: string): string {
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${noun}${count === 1 ? '' : 's'}`;
}
