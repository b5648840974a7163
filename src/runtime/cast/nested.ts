import { type ArrayValue, type MapValue, type StructValue, setField, type Value } from '../value.js';
import { ValueIndex } from '../values/value-index.js';
import type { Converter } from './converter.js';

function convertNullable(value: Value, convert: Converter): Value {
  return value === null ? null : convert(value);
}

export function arrayConverter(convertElement: Converter): Converter {
  return (array: ArrayValue): ArrayValue => {
    const converted: Value[] = [];
    for (let i = 0; i < array.length; i++) converted.push(convertNullable(array[i], convertElement));
    return converted;
  };
}

/**
 * Of keys that become equal the first stays, as that is the one that a lookup in Spark finds.
 * A key that becomes NULL makes the whole map NULL.
 */
export function mapConverter(convertKey: Converter, convertValue: Converter, keysMayCollide: boolean): Converter {
  return (map: MapValue): MapValue | null => {
    const converted = new Map<Value, Value>();
    const seen = keysMayCollide ? new ValueIndex() : undefined;
    for (const [oldKey, oldValue] of map) {
      const key = convertNullable(oldKey, convertKey);
      const value = convertNullable(oldValue, convertValue);
      if (key === null && oldKey !== null) return null;
      if (seen === undefined || seen.add(key)) converted.set(key, value);
    }
    return converted;
  };
}

export function structConverter(
  fromKeys: readonly string[],
  toKeys: readonly string[],
  converters: readonly Converter[],
): Converter {
  return (struct: StructValue): StructValue => {
    const converted: Record<string, Value> = {};
    for (let i = 0; i < toKeys.length; i++) {
      setField(converted, toKeys[i], convertNullable(struct[fromKeys[i]], converters[i]));
    }
    return converted;
  };
}
