import { strToU8, zipSync } from 'fflate';

const NAMESPACE = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function cellXml(value, place) {
  if (value instanceof Date)
    return `<c r="${place}" s="1"><v>${25569 + value.getTime() / 864e5}</v></c>`;
  if (value?.formula) return `<c r="${place}"><f>${value.formula}</f></c>`;
  if (typeof value === 'string')
    return `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  return `<c r="${place}"><v>${value}</v></c>`;
}

const rowXml = (row, i) =>
  `<row r="${i + 1}">${row.map((value, j) => cellXml(value, `${'ABCDEFGH'[j]}${i + 1}`)).join('')}</row>`;

const CHART = 'chart';

/** An .xlsx file with these rows in each named sheet, or with 'chart' for a sheet that is one. */
export function workbook(sheets, level = 1) {
  const names = Object.keys(sheets);
  const kinds = names.map((name) => (sheets[name] === CHART ? 'chartsheet' : 'worksheet'));
  const parts = {
    '[Content_Types].xml':
      '<Types><Default Extension="xml" ContentType="application/xml"/></Types>',
    '_rels/.rels': `<Relationships><Relationship Id="w" Type="${RELATIONS}/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
    'xl/workbook.xml': `<workbook ${NAMESPACE} xmlns:r="${RELATIONS}"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Type="${RELATIONS}/${kinds[i]}" Target="${kinds[i]}s/sheet${i + 1}.xml"/>`).join('')}<Relationship Id="s" Type="${RELATIONS}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet ${NAMESPACE}><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/${kinds[i]}s/sheet${i + 1}.xml`,
        sheets[name] === CHART
          ? `<chartsheet ${NAMESPACE}/>`
          : `<worksheet ${NAMESPACE}><sheetData>${sheets[name].map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
    { level },
  );
}
