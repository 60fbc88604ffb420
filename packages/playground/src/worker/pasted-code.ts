// Runs code as people paste it, and finds the generator in it.
import type { AnyNode, ExpressionStatement, Program } from 'acorn';
import { simple as walk } from 'acorn-walk';
import { watchBuiltIns } from './built-ins.js';
import { SOURCE_NAME } from './lines.js';
import { withoutMarkdown } from './markdown.js';
import { scriptOf } from './script.js';

function namesDeclaredBy(statement: AnyNode): string[] {
  if (statement.type === 'VariableDeclaration') {
    return statement.declarations.flatMap(({ id }) => (id.type === 'Identifier' ? [id.name] : []));
  }
  const isNamed = statement.type === 'FunctionDeclaration' || statement.type === 'ClassDeclaration';
  return isNamed && statement.id ? [statement.id.name] : [];
}

/** A variable's name, or the last of a member's, as `random` of `Math.random`. */
function nameOf(node: AnyNode): string | undefined {
  const named = node.type === 'MemberExpression' && !node.computed ? node.property : node;
  return named.type === 'Identifier' ? named.name : undefined;
}

/** The names that it declares, or else those of the `added` ones that it assigns to. */
function namesDefinedBy(statement: AnyNode, added: string[]): string[] {
  const assigned = new Set<string | undefined>();
  walk(statement, { AssignmentExpression: ({ left }) => assigned.add(nameOf(left)) });
  const declared = namesDeclaredBy(statement);
  return declared.length > 0 ? declared : added.filter((name) => assigned.has(name));
}

/** The names that the definition of another uses. `added` are those of additions to the built-in objects. */
function helpersIn({ body }: Program, added: string[]): Set<string> {
  const used = new Set<string>();
  for (const statement of body) {
    const own = namesDefinedBy(statement, added);
    if (own.length === 0) continue;
    const use = (name = '') => own.includes(name) || used.add(name);
    walk(statement, {
      Identifier: ({ name }) => use(name),
      MemberExpression: (member) => use(added.find((name) => name === nameOf(member))),
    });
  }
  return used;
}

function refuseImport(): never {
  throw new RangeError('nothing can be imported here: paste all the code that it needs');
}

/** Runs the script. Gives its exports, the value of the expression that ends it, and the value of each name. */
function run(script: string, ending: ExpressionStatement | undefined, names: string[]) {
  const expression = ending ? script.slice(ending.expression.start, ending.expression.end) : 'null';
  const statements = ending ? script.slice(0, ending.start) : `${script}\n`;
  const body = `${statements};return [(${expression}), { ${names} }];`;
  const module = { exports: {} };
  try {
    // Unlike `new Function`, an indirect `eval` puts no lines of its own before the code.
    // biome-ignore lint/security/noGlobalEval: to run pasted code is this worker's job.
    const load = globalThis.eval(
      `(module, exports, require, window) => function () { ${body} }\n//# sourceURL=${SOURCE_NAME}`,
    );
    // A worker has no `window`, but has the `crypto` that code looks for there.
    const main = load(module, module.exports, refuseImport, globalThis);
    const [result, declared] = main.call(module.exports);
    return { exports: module.exports as object, result, declared };
  } catch (error) {
    throw new RangeError(`the code threw ${String(error)}`, { cause: error });
  }
}

const isFunctionOrObject = (value: unknown): value is object =>
  Object(value) === value && !Array.isArray(value);

/**
 * Gives the code as a module, for the library to choose from. That holds the code's exports, or else
 * its last expression, or else all that it declares or adds to the built-in objects, where
 * the helpers of others come second.
 */
export function runPastedCode(code: string): object {
  const { script, program } = scriptOf(withoutMarkdown(code));
  const last = program.body.filter(({ type }) => type !== 'EmptyStatement').at(-1);
  const isEnding =
    last?.type === 'ExpressionStatement' && last.expression.type !== 'AssignmentExpression';
  const ending = isEnding ? last : undefined;
  const additionsSince = watchBuiltIns();
  const { exports, result, declared } = run(script, ending, program.body.flatMap(namesDeclaredBy));
  const moduleOf = (members: object) => Object.assign(members, { __esModule: true });

  if (
    typeof exports === 'function' ||
    Reflect.ownKeys(exports).some((key) => key !== '__esModule') ||
    exports.constructor !== Object
  ) {
    return moduleOf('__esModule' in exports ? { ...exports } : { default: exports });
  }
  if (isFunctionOrObject(result)) {
    const key = ending?.expression.type === 'Identifier' ? ending.expression.name : 'default';
    return moduleOf({ [key]: result });
  }
  const additions = additionsSince();
  const defined = [
    ...Object.entries(declared).map((exported) => ({ key: exported[0], exported })),
    ...additions,
  ];
  if (!defined.some(({ exported: [, value] }) => isFunctionOrObject(value))) {
    throw new RangeError(
      'there is no function to judge: end the code with one, such as () => Math.random()',
    );
  }
  const helpers = helpersIn(
    program,
    additions.map(({ key }) => key),
  );
  const membersOf = (some: typeof defined) =>
    Object.fromEntries(some.map(({ exported }) => exported));
  const outermost = defined.filter(({ key }) => !helpers.has(key));
  return moduleOf(Object.assign(Object.create(membersOf(defined)), membersOf(outermost)));
}
