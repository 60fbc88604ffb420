// Runs code as people paste it, and finds the generator in it.
import { type AnyNode, type ExpressionStatement, type Program, parse } from 'acorn';
import { simple as walk } from 'acorn-walk';
import { transform } from 'sucrase';
import { SOURCE_NAME } from './lines.js';

const parsed = (code: string): Program => parse(code, { ecmaVersion: 'latest' });

/** The code as a plain script, line for line. Throws at a fault of syntax. */
function compiled(code: string): string {
  try {
    return transform(code, { transforms: ['typescript', 'imports'], disableESTransforms: true })
      .code;
  } catch (error) {
    throw syntaxError(error);
  }
}

function syntaxError(error: unknown): RangeError {
  const message = (error as Error).message.replace(/ \((\d+):\d+\)$/, ' in line $1');
  return new RangeError(`this is neither JavaScript nor TypeScript: ${message}`, { cause: error });
}

/** People paste a function or a class without a name, which is no statement, so it becomes the default export. */
function withoutLoneFunction(code: string): string {
  return code.includes('export default')
    ? code
    : code.replace(/^(?=function\s*\*?\s*\(|class\s*\{)/m, 'export default ');
}

/** Plain JavaScript runs as it is, since compiling would put it in strict mode. */
function scriptOf(code: string): { script: string; program: Program } {
  let failure: unknown;
  const forms = [() => code, () => compiled(withoutLoneFunction(code)), () => compiled(code)];
  for (const form of forms) {
    try {
      const script = form();
      return { script, program: parsed(script) };
    } catch (error) {
      failure = error;
    }
  }
  throw failure instanceof RangeError ? failure : syntaxError(failure);
}

function namesDeclaredBy(statement: AnyNode): string[] {
  if (statement.type === 'VariableDeclaration') {
    return statement.declarations.flatMap(({ id }) => (id.type === 'Identifier' ? [id.name] : []));
  }
  const isNamed = statement.type === 'FunctionDeclaration' || statement.type === 'ClassDeclaration';
  return isNamed && statement.id ? [statement.id.name] : [];
}

/** The declared names that no other declaration uses. The rest are helpers. */
function outermostNames({ body }: Program): string[] {
  const used = new Set<string>();
  for (const statement of body) {
    const own = namesDeclaredBy(statement);
    if (own.length === 0) continue;
    walk(statement, {
      Identifier({ name }) {
        if (!own.includes(name)) used.add(name);
      },
    });
  }
  return body.flatMap(namesDeclaredBy).filter((name) => !used.has(name));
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
      `(module, exports, require) => function () { ${body} }\n//# sourceURL=${SOURCE_NAME}`,
    );
    const [result, declared] = load(module, module.exports, refuseImport).call(module.exports);
    return { exports: module.exports as object, result, declared };
  } catch (error) {
    throw new RangeError(`the code threw ${String(error)}`, { cause: error });
  }
}

const isFunctionOrObject = (value: unknown): value is object =>
  Object(value) === value && !Array.isArray(value);

/**
 * Gives the code as a module, for the library to choose from. That holds the code's exports, or else
 * its last expression, or else all that it declares, where the helpers of others come second.
 */
export function runPastedCode(code: string): object {
  const { script, program } = scriptOf(code);
  const last = program.body.filter(({ type }) => type !== 'EmptyStatement').at(-1);
  const isEnding =
    last?.type === 'ExpressionStatement' && last.expression.type !== 'AssignmentExpression';
  const ending = isEnding ? last : undefined;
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
  if (!Object.values(declared).some(isFunctionOrObject)) {
    throw new RangeError(
      'there is no function to judge: end the code with one, such as () => Math.random()',
    );
  }
  const outermost = Object.fromEntries(
    outermostNames(program).map((name) => [name, declared[name]]),
  );
  return moduleOf(Object.assign(Object.create(declared), outermost));
}
