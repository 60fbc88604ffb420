// Runs code as people paste it, and finds the generator in it.
import type { Source } from '@prng/report';
import { isDrawable } from '@prng/report/generators';
import { type AnyNode, type ExpressionStatement, type Program, parse } from 'acorn';
import { simple as walk } from 'acorn-walk';

/** The variable that stands for a default export without a name. */
const UNNAMED = '$default';

function parsed(code: string): Program {
  return parse(code, { ecmaVersion: 'latest', allowImportExportEverywhere: true });
}

/**
 * People paste a function without a name, which is no statement, so it is made the default export.
 * Throws if the code has any other fault of syntax.
 */
function withoutLoneFunction(code: string): string {
  try {
    parsed(code);
    return code;
  } catch (error) {
    const { pos = 0, message } = error as SyntaxError & { pos?: number };
    const start = /\bfunction\s*\*?\s*$/.exec(code.slice(0, pos))?.index;
    if (start !== undefined && code[pos] === '(' && !code.includes('export default')) {
      return withoutLoneFunction(`${code.slice(0, start)}export default ${code.slice(start)}`);
    }
    const place = (_all: string, line: string) => ` in line ${line}`;
    throw new RangeError(`this is not JavaScript: ${message.replace(/ \((\d+):\d+\)$/, place)}`);
  }
}

function namesDeclaredBy(statement: AnyNode): string[] {
  if (statement.type === 'VariableDeclaration') {
    return statement.declarations.flatMap(({ id }) => (id.type === 'Identifier' ? [id.name] : []));
  }
  const isNamed = statement.type === 'FunctionDeclaration' || statement.type === 'ClassDeclaration';
  return isNamed && statement.id ? [statement.id.name] : [];
}

/** The code as a plain script. Its default export, if it has one, becomes a last expression. */
function withoutExports(code: string): string {
  let script = code;
  let last = '';
  for (const statement of parsed(code).body.reverse()) {
    const { type, start, end } = statement;
    const replace = (to: number, text: string) => script.slice(0, start) + text + script.slice(to);
    if (type === 'ImportDeclaration' || type === 'ExportAllDeclaration') {
      throw new RangeError('nothing can be imported here: paste all the code that it needs');
    }
    if (statement.type === 'ExportNamedDeclaration') {
      script = replace(statement.declaration?.start ?? end, '');
    } else if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement;
      const [name] = namesDeclaredBy(declaration);
      const assignment = `var ${UNNAMED} = (${script.slice(declaration.start, declaration.end)});`;
      script = name ? replace(declaration.start, '') : replace(end, assignment);
      last = `\n;${name ?? UNNAMED}`;
    }
  }
  return script + last;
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

/** Runs the script. Gives the value of the expression that ends it, if one does, and then of each name. */
function run(script: string, ending: ExpressionStatement | undefined, names: string[]): unknown[] {
  const expression = ending ? script.slice(ending.expression.start, ending.expression.end) : 'null';
  try {
    return new Function(
      `${script.slice(0, ending?.start)}\n;return [(${expression}), ${names}];`,
    )();
  } catch (error) {
    throw new RangeError(`the code threw ${String(error)}`);
  }
}

/**
 * The generator is the default export, or the last expression, or else the one function that no other
 * declaration uses. Throws rather than guess between several.
 */
export function runPastedCode(code: string): { source: Source; name?: string } {
  const script = withoutExports(withoutLoneFunction(code));
  const program = parsed(script);
  const last = program.body.filter(({ type }) => type !== 'EmptyStatement').at(-1);
  const ending = last?.type === 'ExpressionStatement' ? last : undefined;
  const names = outermostNames(program);
  const [result, ...values] = run(script, ending, names);
  if (isDrawable(result)) {
    const name = ending?.expression.type === 'Identifier' ? ending.expression.name : undefined;
    return { source: result, name: name === UNNAMED ? undefined : name };
  }
  const found = names.flatMap((name, i) => {
    const source = values[i];
    return isDrawable(source) ? [{ source, name }] : [];
  });
  if (found.length === 1) return found[0];
  if (found.length === 0) {
    throw new RangeError(
      'there is no function to judge: end the code with one, such as () => Math.random()',
    );
  }
  const choices = found.map(({ name }) => name).join(' or ');
  throw new RangeError(`several functions could be meant: add a last line with ${choices}`);
}
