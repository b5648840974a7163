import { withoutNegativeZero } from '../runtime/array/sets.js';
import type { ArrayValue, Value } from '../runtime/value.js';
import type { Typing } from '../tree/node.js';
import { containsType, isFloating } from '../types/predicates.js';

export type RowKeyMaker = (row: ArrayValue) => Value;

/** What stands for a row's values at `places` in a `ValueIndex`. `width` is the length of the rows. */
export function rowKeyMaker(places: readonly number[], width: number): RowKeyMaker {
  const [first] = places;
  if (places.length === 1) return (row) => row[first];
  const isWholeRow = places.length === width && places.every((place, i) => place === i);
  return isWholeRow ? (row) => row : (row) => places.map((place) => row[place]);
}

/** The two zeros are one key, which shows as 0.0. It gives the row with that done to its first values. */
export function keyNormalizer(keys: readonly Typing[]): (row: ArrayValue) => ArrayValue {
  const floating = keys.map(({ dataType }) => containsType(dataType, isFloating));
  if (!floating.includes(true)) return (row) => row;
  return (row) => row.map((value, place) => (floating[place] ? withoutNegativeZero(value) : value));
}
