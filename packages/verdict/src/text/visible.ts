/** Control codes, and the marks that reverse the direction of text. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

const codeOf = (symbol: string, digits: number) =>
  symbol.charCodeAt(0).toString(16).padStart(digits, '0');

/** The text with all that a terminal would obey spelled out instead, as in `\x1b[2J`. A tab becomes a space. */
export function visible(text: string): string {
  return text
    .replaceAll('\t', ' ')
    .replace(UNPRINTABLE, (symbol) =>
      symbol <= '\xff' ? `\\x${codeOf(symbol, 2)}` : `\\u${codeOf(symbol, 4)}`,
    );
}

/** The same for JSON text, whose own escapes keep its meaning. */
export function visibleJson(json: string): string {
  return json.replace(UNPRINTABLE, (symbol) =>
    symbol === '\n' ? symbol : `\\u${codeOf(symbol, 4)}`,
  );
}
