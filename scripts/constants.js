// When it bundles, esbuild turns each top-level `const` into `var`, which V8 must load and check at
// every use instead of compiling its value in. That costs hot loops a tenth of their speed or more.
import { parse } from 'acorn';
import { simple as walk } from 'acorn-walk';

/**
 * Every name that is declared or assigned under `node`, once for each time. Scopes are not told
 * apart, which can only make a constant look like a variable.
 * @param {import('acorn').Node} node
 */
function namesWritten(node) {
  /** @type {string[]} */
  const names = [];
  /** @param {import('acorn').AnyNode} target */
  const note = (target) => {
    if (target.type === 'Identifier') names.push(target.name);
  };
  /** @param {import('acorn').ForInStatement | import('acorn').ForOfStatement} loop */
  const noteLoop = ({ left }) => walk(left, { Identifier: note, Pattern: note });
  walk(node, {
    Pattern: note,
    UpdateExpression: ({ argument }) => note(argument),
    ForInStatement: noteLoop,
    ForOfStatement: noteLoop,
  });
  return names;
}

/**
 * Declares as `const` each top-level `var` of an ES module that is written only where it is declared.
 * @param {string} code
 */
export function restoreConstants(code) {
  const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  const written = namesWritten(program);
  /** @param {import('acorn').VariableDeclarator} declarator */
  const isConstant = ({ id, init }) =>
    init && id.type === 'Identifier' && written.indexOf(id.name) === written.lastIndexOf(id.name);

  let result = '';
  let copied = 0;
  for (const statement of program.body) {
    if (statement.type !== 'VariableDeclaration' || statement.kind !== 'var') continue;
    if (!statement.declarations.every(isConstant)) continue;
    result += `${code.slice(copied, statement.start)}const`;
    copied = statement.start + 'var'.length;
  }
  return result + code.slice(copied);
}
