// Words in a row that say it is no data: the labels of summaries, and the usual titles of columns.

const SURE =
  /^\W*((grand|sub)[ -]?)?(totals?|sum|mean|average|avg|median|variance|sd|std|st(andar)?d?\.? ?dev(iation)?)\W*$/i;

/** Max may be a player, N a direction, and Mean Joe a team. */
const DOUBTFUL =
  /^\W*((n|all)\W*$|((grand|sub)[ -]?)?(totals?|sum|mean|average|count|min(imum)?|max(imum)?)\b)/i;

/** Whether a cell labels a summary. A doubtful label needs other evidence. */
export function labelKind(cell: string): 'sure' | 'doubtful' | undefined {
  if (SURE.test(cell)) return 'sure';
  return DOUBTFUL.test(cell) ? 'doubtful' : undefined;
}

const TITLE =
  /^["']?(x|data|value|result|outcome|output|sample|draw|drop|item|loot|name|type|kind|category|colou?r|face|roll|toss|flip|pick|choice|card|word|token|password|key|id|uuid|hex)(e?s)?["']?[:,;\s]*$/i;

/** Whether this is a usual title. It tells one from a value where values are words too. */
export const isUsualTitle = (text: string): boolean => TITLE.test(text.trim());

/** A fence, or a rule such as ===== or |---|---|. */
export const isRule = (text: string): boolean =>
  /^\s*((```|~~~)\w*|[\s|:+]*[-=_*]{3}[-=_*\s|:+]*)\s*$/.test(text);

/** The words with which programs end their output. */
export const isClosingWord = (text: string): boolean =>
  /^\W*(done|end|finished|eof|ok)\W*$/i.test(text);
