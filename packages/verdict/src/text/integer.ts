/** Far above any useful number, and small enough to compute at once. */
const MOST_BITS = 2 ** 20;

const TOKEN = /0x[\da-f]+|0b[01]+|\d+(?:\.\d*)?(?:e[-+]?\d+)?|\*\*|\S/g;

const bitsOf = (n: bigint) => (n < 0n ? -n : n).toString(2).length;

/** Reads an integer as people write it: 2147483647, 0x7fffffff, 2^31-1, 2**31 - 1, 1e6, 1_000, 1,000. */
export function parseInteger(text: string, what = 'the value'): bigint {
  const refuse = (cause = 'must be a whole number such as 1000, 0xff, 1e6 or 2^31-1'): never => {
    throw new RangeError(`${what} ${cause}, not "${text}"`);
  };
  const trimmed = text.trim().toLowerCase().replaceAll('−', '-');
  const ungrouped = /^-?\d{1,3}(,\d{3})+$/.test(trimmed) ? trimmed.replaceAll(',', '') : trimmed;
  const tokens = ungrouped.replace(/(?<=[\da-f])_(?=[\da-f])/g, '').match(TOKEN) ?? [];
  let at = 0;
  const accept = (...symbols: string[]) =>
    symbols.includes(tokens[at]) ? tokens[at++] : undefined;

  const raise = (base: bigint, exponent: bigint) => {
    if (exponent < 0n) refuse();
    if (BigInt(bitsOf(base) - 1) * exponent > MOST_BITS)
      refuse(`is too large: it must be at most 2^${MOST_BITS}`);
    return base ** (bitsOf(base) > 1 || exponent === 0n ? exponent : 2n - (exponent % 2n));
  };
  const literal = (token = ''): bigint => {
    if (/^0[xb]./.test(token)) return BigInt(token);
    const [, whole, decimals = '', exponent = '0'] =
      /^(\d+)(?:\.(\d*))?(?:e(.+))?$/.exec(token) ?? refuse();
    const digits = BigInt(whole + decimals);
    const shift = BigInt(exponent) - BigInt(decimals.length);
    if (shift >= 0n) return digits * raise(10n, shift);
    const divisor = raise(10n, -shift);
    return digits % divisor === 0n ? digits / divisor : refuse();
  };
  const power = (): bigint => {
    if (accept('-')) return -power();
    accept('+');
    const opened = accept('(');
    const base = opened ? sum() : literal(tokens[at++]);
    if (opened && !accept(')')) refuse();
    return accept('^', '**') ? raise(base, power()) : base;
  };
  const product = () => {
    let value = power();
    while (accept('*')) value *= power();
    return value;
  };
  const sum = (): bigint => {
    let value = product();
    for (let sign = accept('+', '-'); sign; sign = accept('+', '-'))
      value += sign === '+' ? product() : -product();
    return value;
  };
  const value = sum();
  return at === tokens.length ? value : refuse();
}

/** The same, as a `number` from `min` to `max`. */
export function parseCount(
  text: string,
  what: string,
  min = 0,
  max = Number.MAX_SAFE_INTEGER,
): number {
  const value = parseInteger(text, what);
  if (value >= min && value <= max) return Number(value);
  const range =
    max === Number.MAX_SAFE_INTEGER && value < min ? `at least ${min}` : `from ${min} to ${max}`;
  throw new RangeError(`${what} must be ${range}, not ${text}`);
}
