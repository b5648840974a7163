import type * as ES from 'estree';
import { member } from './literals.js';
import type { Names } from './names.js';
import { block } from './syntax.js';

// V8 makes a hash table of an object literal with 128 fields or more. From a constructor, it keeps up to 1,020 flat.
const FEWEST_FIELDS = 128;
const MOST_FIELDS = 1020;

export function suitsConstructor(keys: readonly string[]): boolean {
  // An assignment would meet what `Object.prototype` has under that name.
  return keys.length >= FEWEST_FIELDS && keys.length <= MOST_FIELDS && !keys.some((key) => key in Object.prototype);
}

/** A constructor that takes the values of the keys in order. */
export function constructorOf(keys: readonly string[], names: Names): ES.Expression {
  const params = keys.map((key) => names.fresh(key));
  const assignments = keys.map((key, i): ES.Statement => {
    const left = member({ type: 'ThisExpression' }, key) as ES.MemberExpression;
    const expression: ES.Expression = { type: 'AssignmentExpression', operator: '=', left, right: params[i] };
    return { type: 'ExpressionStatement', expression };
  });
  return { type: 'FunctionExpression', params, body: block(assignments) };
}
