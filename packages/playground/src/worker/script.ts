// Makes a plain script of JavaScript or TypeScript, line for line.
import { type Program, parse } from 'acorn';
import { transform } from 'sucrase';

const parsed = (code: string): Program => parse(code, { ecmaVersion: 'latest' });

const PARAMETER_PROPERTY =
  /\bconstructor\s*\((?:[^()]|\([^()]*\))*?\b(private|protected|public|readonly)\s+\w/;

/** The compiler moves only public fields into the constructor, so private names become public ones. */
function withoutPrivateNames(code: string): string {
  const names = new Set(code.match(/(?<=\.)#\w+/g));
  return code.replace(/#\w+/g, (name) => (names.has(name) ? `_private_${name.slice(1)}` : name));
}

/**
 * Throws at a fault of syntax. No tsconfig says when the fields of a class are set. A field may read
 * a parameter property only if they are set after those, as below the target ES2022, so that is taken.
 */
function compiled(code: string): string {
  const assignsFields = PARAMETER_PROPERTY.test(code);
  try {
    return transform(assignsFields ? withoutPrivateNames(code) : code, {
      transforms: ['typescript', 'imports'],
      disableESTransforms: !assignsFields,
    }).code;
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
export function scriptOf(code: string): { script: string; program: Program } {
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
