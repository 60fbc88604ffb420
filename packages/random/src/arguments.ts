// Each check throws before anything is drawn, and names the argument.

function refuse(name: string, due: string, value: unknown): never {
  throw new RangeError(
    `${name} must be ${due}, not ${typeof value === 'string' ? `"${value}"` : String(value)}`,
  );
}

export function checkFinite(name: string, value: number): void {
  if (!Number.isFinite(value)) refuse(name, 'a finite number', value);
}

export function checkPositive(name: string, value: number): void {
  if (!(Number.isFinite(value) && value > 0)) refuse(name, 'finite and above 0', value);
}

export function checkNotNegative(name: string, value: number): void {
  if (!(Number.isFinite(value) && value >= 0)) refuse(name, 'finite and not negative', value);
}

export function checkChance(name: string, value: number): void {
  if (!(Number.isFinite(value) && value >= 0 && value <= 1)) refuse(name, 'from 0 to 1', value);
}

export function checkCount(name: string, value: number): void {
  if (!(Number.isSafeInteger(value) && value >= 0))
    refuse(name, 'a whole number from 0 to 2^53 - 1', value);
}
