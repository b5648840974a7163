import { parse } from 'acorn';
import type * as ES from 'estree';
import { member } from './literals.js';
import { mapChildren, negate } from './syntax.js';

const HOLE = '$hole';
const parsed = new WeakMap<TemplateStringsArray, ES.Statement[]>();

/** Only our own fixed text is ever parsed, and each template once. */
function parseTemplate(strings: TemplateStringsArray, asExpression: boolean): ES.Statement[] {
  let statements = parsed.get(strings);
  if (statements === undefined) {
    const text = strings.reduce((before, piece, i) => `${before}${HOLE}${i - 1}${piece}`);
    const program = parse(asExpression ? `(${text})` : text, { ecmaVersion: 2022, allowReturnOutsideFunction: true });
    statements = program.body as ES.Statement[];
    parsed.set(strings, statements);
  }
  return statements;
}

function fill(node: ES.Node, holes: readonly ES.Expression[]): ES.Node {
  if (node.type === 'Identifier' && node.name.startsWith(HOLE)) return holes[Number(node.name.slice(HOLE.length))];
  const filled = mapChildren(node, (child) => fill(child, holes));
  if (filled.type === 'MemberExpression' && filled.property.type === 'Literal') {
    const { object, property } = filled;
    if (typeof property.value === 'string') return member(object as ES.Expression, property.value);
  }
  const isNegatedLiteral =
    filled.type === 'UnaryExpression' && filled.operator === '!' && filled.argument.type === 'Literal';
  return isNegatedLiteral ? negate(filled.argument) : filled;
}

export function expressionFrom(strings: TemplateStringsArray, holes: readonly ES.Expression[]): ES.Expression {
  const [statement] = parseTemplate(strings, true);
  return fill((statement as ES.ExpressionStatement).expression, holes) as ES.Expression;
}

export function statementsFrom(strings: TemplateStringsArray, holes: readonly ES.Expression[]): ES.Statement[] {
  return parseTemplate(strings, false).map((statement) => fill(statement, holes) as ES.Statement);
}
