// What the text of a function says of how it is meant to be called.
import { type AnyNode, type Function as FunctionNode, parseExpressionAt } from 'acorn';

export type Callable = (...args: unknown[]) => unknown;

export interface Parameter {
  name: string;
  isOptional: boolean;
  /** For one that is destructured, as in `{ seed }`: the names in it. */
  fields?: Parameter[];
}

export interface Signature {
  parameters: Parameter[];
  /** A class, or a function with methods on its prototype. */
  isConstructor: boolean;
  /** Whether it may be a constructor that puts its methods on the instance. */
  usesThis: boolean;
  returnsValue: boolean;
}

function parameterOf(node: AnyNode): Parameter {
  switch (node.type) {
    case 'AssignmentPattern':
      return { ...parameterOf(node.left), isOptional: true };
    case 'RestElement':
      return { ...parameterOf(node.argument), isOptional: true };
    case 'Property':
      return { ...parameterOf(node.value), name: parameterOf(node.key).name };
    case 'ObjectPattern': {
      const fields = node.properties.filter(({ type }) => type === 'Property').map(parameterOf);
      return { name: 'options', isOptional: false, fields };
    }
    default:
      return { name: node.type === 'Identifier' ? node.name : '', isOptional: false };
  }
}

/** A method's text is no expression by itself, and a built-in or bound function shows none. */
function syntaxOf(text: string): AnyNode | undefined {
  for (const expression of [`(${text})`, `({ ${text} })`]) {
    try {
      const node = parseExpressionAt(expression, 0, {
        ecmaVersion: 'latest',
        allowImportExportEverywhere: true,
        allowSuperOutsideMethod: true,
        checkPrivateFields: false,
      });
      const method = node.type === 'ObjectExpression' ? node.properties[0] : undefined;
      return method?.type === 'Property' ? method.value : node;
    } catch {
      // The next form may fit.
    }
  }
  return undefined;
}

function parametersOf(callable: Callable, syntax: AnyNode | undefined): Parameter[] {
  if (syntax?.type !== 'ClassExpression') {
    // The `next` of a built-in iterator counts a parameter that it does not need.
    const isOptional = callable.name === 'next';
    const unnamed = Array.from({ length: callable.length }, () => ({ name: '', isOptional }));
    return (syntax as FunctionNode | undefined)?.params.map(parameterOf) ?? unnamed;
  }
  for (const part of syntax.body.body) {
    if (part.type === 'MethodDefinition' && part.kind === 'constructor') {
      return part.value.params.map(parameterOf);
    }
  }
  return syntax.superClass ? signatureOf(Object.getPrototypeOf(callable)).parameters : [];
}

export function signatureOf(callable: Callable): Signature {
  const text = Function.prototype.toString.call(callable);
  const syntax = syntaxOf(text);
  const parameters = parametersOf(callable, syntax);
  const takesAnything = parameters.length === 0 && /\barguments\b/.test(text);
  const methods = Object.getOwnPropertyNames(callable.prototype ?? {});
  const isConstructor =
    syntax?.type === 'ClassExpression' || methods.some((name) => name !== 'constructor');
  const { expression, generator } = (syntax ?? { expression: true }) as FunctionNode;
  return {
    parameters: takesAnything ? [{ name: 'seed', isOptional: true }] : parameters,
    isConstructor,
    usesThis: callable.prototype !== undefined && /\bthis\b/.test(text),
    returnsValue: isConstructor || expression || generator || /\breturn\b\s*[^\s;}]/.test(text),
  };
}

export const requiredOf = (parameters: Parameter[]): Parameter[] =>
  parameters.filter(({ isOptional }) => !isOptional);
