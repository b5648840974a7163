import type { ArrayValue, Value } from '../value.js';
import { indexValues, ValueIndex } from '../values/value-index.js';

/** Up to this many primitives, a scan beats hashing. */
export const LONGEST_SCANNED = 32;

/** What stands for an element where it is compared with others. */
export type KeyMaker = (element: Value) => Value;

function ownKey(element: Value): Value {
  return element;
}

export function primitiveSet(members: ArrayValue): Set<Value> {
  return new Set(members);
}

export function distinctElements(array: ArrayValue, keyOf: KeyMaker = ownKey): Value[] {
  const seen = new ValueIndex();
  return array.filter((element) => seen.add(keyOf(element)));
}

/** The distinct elements of `left` that are, or are not, in `right`. */
export function distinctWhere(
  left: ArrayValue,
  right: ArrayValue,
  inRight: boolean,
  keyOf: KeyMaker = ownKey,
): Value[] {
  const others = indexValues(right.map(keyOf));
  return distinctElements(
    left.filter((element) => others.has(keyOf(element)) === inRight),
    keyOf,
  );
}

export function arraysOverlap(left: ArrayValue, right: ArrayValue): boolean | null {
  const others = indexValues(right);
  if (left.some((element) => element !== null && others.has(element))) return true;
  const couldMatch = left.length > 0 && right.length > 0 && (others.has(null) || left.includes(null));
  return couldMatch ? null : false;
}

/** The value with each -0.0 in it turned into 0.0. It must hold no map. */
export function withoutNegativeZero(value: Value): Value {
  if (typeof value === 'number') return value + 0;
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return value;
  if (Array.isArray(value)) return value.map(withoutNegativeZero);
  if (value instanceof Map) {
    return new Map(Array.from(value, (entry) => entry.map(withoutNegativeZero) as [Value, Value]));
  }
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, withoutNegativeZero(field)]));
}
