import { type ArrayValue, type MapValue, type StructValue, setField, type Value } from '../value.js';

/** Turns an internal value that is not NULL into the form of results. */
// biome-ignore lint/suspicious/noExplicitAny: the SQL type, which TypeScript cannot see, says what the value is
export type ResultMaker = (value: any) => unknown;

/** `make` is null for a part that is a result as it stands. */
function resultPart(make: ResultMaker | null, value: Value): unknown {
  return make === null || value === null ? value : make(value);
}

export function copyBytes(bytes: Uint8Array): Uint8Array {
  return new Uint8Array(bytes);
}

export function arrayResult(element: ResultMaker | null): ResultMaker {
  if (element === null) return (array: ArrayValue): unknown[] => array.slice();
  return (array: ArrayValue): unknown[] => array.map((value) => resultPart(element, value));
}

export function mapResult(key: ResultMaker | null, value: ResultMaker | null): ResultMaker {
  return (map: MapValue): Map<unknown, unknown> => {
    const result = new Map<unknown, unknown>();
    for (const entry of map) result.set(resultPart(key, entry[0]), resultPart(value, entry[1]));
    return result;
  };
}

export function structResult(keys: readonly string[], fields: readonly (ResultMaker | null)[]): ResultMaker {
  return (struct: StructValue): Record<string, unknown> => {
    const result: Record<string, unknown> = {};
    for (let i = 0; i < keys.length; i++) setField(result, keys[i], resultPart(fields[i], struct[keys[i]]));
    return result;
  };
}
