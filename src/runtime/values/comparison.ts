import type { ArrayValue, Value } from '../value.js';
import { type Comparator, compareNullsFirst } from './compare.js';

export type ComparisonOperator = '=' | '<' | '<=' | '>' | '>=';

export function holdsOrder(left: Value, operator: ComparisonOperator, right: Value, compare: Comparator): boolean {
  const order = compare(left, right);
  if (order === 0) return operator !== '<' && operator !== '>';
  return order < 0 ? operator === '<' || operator === '<=' : order > 0 && (operator === '>' || operator === '>=');
}

export function equalNullSafe(left: Value, right: Value, compare: Comparator): boolean {
  return compareNullsFirst(left, right, compare) === 0;
}

/** The greatest value if `sign` is 1, and the least if it is -1. NULLs are skipped, and of equal values the first wins. */
export function extremeValue(values: ArrayValue, sign: number, compare: Comparator): Value {
  let best: Value = null;
  for (const value of values) {
    if (value !== null && (best === null || compare(value, best) * sign > 0)) best = value;
  }
  return best;
}
