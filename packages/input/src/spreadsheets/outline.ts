// What a workbook's XML says that its library does not pass on: which sheets hold cells, and which
// formulas have never been calculated.
import { checkParts } from './archive.js';

/** A cell with a formula and no stored value. One of the type "str" may store empty text. */
const UNCALCULATED =
  /<(?:\w+:)?c\s([^>]*)><(?:\w+:)?f(?:\s[^>]*)?(?:\/>|>[^<]*<\/(?:\w+:)?f>)(<(?:\w+:)?v\s*\/>|<(?:\w+:)?v><\/(?:\w+:)?v>)?<\/(?:\w+:)?c>/g;

/** No formula is longer. */
const LONGEST_CELL = 2 ** 14;

const attribute = (tag: string, name: string) =>
  new RegExp(`[\\s:]${name}=(["'])(.*?)\\1`).exec(` ${tag}`)?.[2];

export interface SheetOutline {
  /** A chart that fills a sheet has none. */
  hasCells: boolean;
  /** Its cells with a formula and no value, such as "B2". */
  uncalculated: Set<string>;
}

/** Its sheets in order. Throws if the archive is damaged. */
export async function sheetOutlines(bytes: Uint8Array): Promise<SheetOutline[]> {
  const texts = new Map<string, string>();
  const uncalculated = new Map<string, Set<string>>();
  const decoder = new TextDecoder();
  await checkParts(bytes, (name, piece) => {
    const isSheet = /worksheets\/[^/]*\.xml$/.test(name);
    if (!isSheet && !/^xl\/(_rels\/)?workbook\.xml/.test(name)) return;
    const text = (texts.get(name) ?? '') + decoder.decode(piece);
    texts.set(name, isSheet ? text.slice(-LONGEST_CELL) : text);
    if (!isSheet || !/[<:]f[\s>]/.test(text)) return;
    for (const [, tag, emptyValue] of text.matchAll(UNCALCULATED)) {
      if (emptyValue && attribute(tag, 't') === 'str') continue;
      uncalculated.set(
        name,
        (uncalculated.get(name) ?? new Set()).add(attribute(tag, 'r') ?? 'a cell'),
      );
    }
  });
  const tagsIn = (name: string, pattern: RegExp): string[] => texts.get(name)?.match(pattern) ?? [];
  const relations = tagsIn('xl/_rels/workbook.xml.rels', /<(\w+:)?Relationship\s[^>]*/g);
  return tagsIn('xl/workbook.xml', /<(\w+:)?sheet\s[^>]*/g).map((sheet) => {
    const relation = relations.find((tag) => attribute(tag, 'Id') === attribute(sheet, 'id')) ?? '';
    const part = `xl/${attribute(relation, 'Target')?.replace(/^\/?xl\//, '')}`;
    return {
      hasCells: !/(chart|dialog|macro)sheet$/i.test(attribute(relation, 'Type') ?? ''),
      uncalculated: uncalculated.get(part) ?? new Set(),
    };
  });
}
