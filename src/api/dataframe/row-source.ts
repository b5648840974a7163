import { mapping, piped } from '../../query/pipeline.js';
import { FlintError } from '../../runtime/errors.js';
import { invalidInput } from '../../runtime/input/invalid-input.js';
import { type ArrayValue, makeStruct } from '../../runtime/value.js';
import type { TableSource } from '../../tree/plan.js';
import type { Settings } from '../../tree/settings.js';
import { StructType } from '../../types/data-type.js';
import { inferSchema, inferType } from '../../values/infer-schema.js';
import { isIterable } from '../../values/objects.js';
import { fieldKeys } from '../../values/ordering.js';
import { type SchemaInput, schemaFrom } from '../schema.js';

/** A schema, or just the names of the columns, whose types are then inferred. */
export type FrameSchema = SchemaInput | readonly string[];

function checkedRow(row: unknown, index: number): object {
  if (typeof row === 'object' && row !== null) return row;
  throw invalidInput(row, 'an object or an array', ['rows', index]);
}

function lengthMismatch(what: string, given: number, columns: number): FlintError {
  return new FlintError('INVALID_INPUT', `${what} has ${given} value(s), but there are ${columns} column(s).`);
}

/** Without names, the columns of arrays are `_1`, `_2` and so on, as in PySpark. */
function inferColumns(rows: readonly object[], names: readonly string[] | undefined): StructType {
  if (!rows.some(Array.isArray)) {
    const { fields } = inferSchema(rows);
    const byName = new Map(fields.map((field) => [field.name, field]));
    return new StructType(names?.map((name) => byName.get(name) ?? { name, dataType: inferType([]) }) ?? fields);
  }
  const columns = names ?? Array.from(rows.find(Array.isArray) ?? [], (_, i) => `_${i + 1}`);
  const valuesOf = (name: string, i: number): unknown[] =>
    rows.map((row) => Reflect.get(row, Array.isArray(row) ? i : name));
  return new StructType(columns.map((name, i) => ({ name, dataType: inferType(valuesOf(name, i)) })));
}

function asObject(row: unknown, index: number, keys: readonly string[]): object {
  if (!Array.isArray(row)) return checkedRow(row, index);
  if (row.length === keys.length) return makeStruct(keys, row as ArrayValue);
  throw lengthMismatch(`rows[${index}]`, row.length, keys.length);
}

/** A table of objects or arrays. It is read anew each time, unless it is an iterator, which can be read only once. */
export function rowSource(
  given: Iterable<unknown>,
  declared: FrameSchema | undefined,
  settings: Settings,
): TableSource {
  if (!isIterable(given)) throw invalidInput(given, 'an array or another iterable', ['rows']);
  const rows = 'next' in given ? Array.from(given) : given;
  const names = Array.isArray(declared) ? declared : undefined;
  if (names?.some((name) => typeof name !== 'string')) throw invalidInput(names, 'a list of names', ['schema']);
  const infers = declared === undefined || names !== undefined;
  const schema = infers
    ? inferColumns(Array.from(rows, checkedRow), names)
    : schemaFrom(declared as SchemaInput, settings);
  const keys = fieldKeys(schema);
  const toObject = mapping((row, index: number) => asObject(row, index, keys));
  return { schema, rows: () => piped(rows, toObject) };
}
