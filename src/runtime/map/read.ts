import type { ArrayValue, MapValue, Value } from '../value.js';
import type { Comparator } from '../values/compare.js';
import { firstEqual, indexValues } from '../values/value-index.js';

/** The map's own object for a key that is an object, or the key itself if the map has none equal to it. */
function equalKey(map: MapValue, key: Value, compare: Comparator): Value {
  for (const candidate of map.keys()) {
    if (candidate !== null && compare(candidate, key) === 0) return candidate;
  }
  return key;
}

/** `compare` is given for keys that are objects, which a Map cannot find by value. */
export function mapValueAt(map: MapValue, key: Value, compare: Comparator | null): Value {
  return map.get(compare === null ? key : equalKey(map, key, compare)) ?? null;
}

export function mapHasKey(map: MapValue, key: Value, compare: Comparator | null): boolean {
  return map.has(compare === null ? key : equalKey(map, key, compare));
}

export function mapKeys(map: MapValue): ArrayValue {
  return [...map.keys()];
}

export function mapValues(map: MapValue): ArrayValue {
  return [...map.values()];
}

export function mapEntries(map: MapValue): ArrayValue {
  return Array.from(map, ([key, value]) => ({ key, value }));
}

/** `map`, with the objects of `model` for the keys that they share. */
function withKeysOf(model: MapValue, map: MapValue): MapValue {
  const known = indexValues([...model.keys()]);
  return new Map(Array.from(map, ([key, value]) => [firstEqual(known, key), value]));
}

/** Each key of either map, the left's first, with its value in each or NULL. */
export function zipMaps(
  left: MapValue,
  right: MapValue,
  primitiveKeys: boolean,
): [key: Value, left: Value, right: Value][] {
  const aligned = primitiveKeys ? right : withKeysOf(left, right);
  const zipped: [Value, Value, Value][] = [];
  for (const [key, value] of left) zipped.push([key, value, aligned.get(key) ?? null]);
  for (const [key, value] of aligned) {
    if (!left.has(key)) zipped.push([key, null, value]);
  }
  return zipped;
}
