import { arrayReader, mapReader, structReader } from '../runtime/input/containers.js';
import { dateReader, timestampNtzReader, timestampReader } from '../runtime/input/datetime.js';
import { decimalReader } from '../runtime/input/decimal.js';
import { dayTimeReader, readCalendarInterval, yearMonthReader } from '../runtime/input/interval.js';
import type { Reader } from '../runtime/input/invalid-input.js';
import * as scalars from '../runtime/input/scalars.js';
import { type Invocation, invoke } from '../tree/definition/invocation.js';
import type { Settings } from '../tree/settings.js';
import type { DataType } from '../types/data-type.js';
import { fieldKeys } from './ordering.js';

export function allowsNullKeys({ dialect }: Settings): boolean {
  return dialect === 'flink';
}

/** What checks an input value of a type and converts it to the internal form, as an operand. */
export function readerOf(type: DataType, settings: Settings): Reader | Invocation<Reader> {
  switch (type.kind) {
    case 'void':
      return scalars.readVoid;
    case 'boolean':
      return scalars.readBoolean;
    case 'tinyint':
      return scalars.readTinyint;
    case 'smallint':
      return scalars.readSmallint;
    case 'int':
      return scalars.readInt;
    case 'bigint':
      return scalars.readBigint;
    case 'float':
      return scalars.readFloat;
    case 'double':
      return scalars.readDouble;
    case 'string':
      return scalars.readString;
    case 'binary':
      return scalars.readBinary;
    case 'decimal':
      return invoke(decimalReader, type.precision, type.scale);
    case 'date':
      return invoke(dateReader, settings.timeZone);
    case 'timestamp':
      return invoke(timestampReader, settings.timeZone);
    case 'timestamp_ntz':
      return invoke(timestampNtzReader, settings.timeZone);
    case 'year_month':
      return invoke(yearMonthReader, type.startField, type.endField);
    case 'day_time':
      return invoke(dayTimeReader, type.startField, type.endField);
    case 'interval':
      return readCalendarInterval;
    case 'array':
      return invoke(arrayReader, readerOf(type.elementType, settings), type.containsNull);
    case 'map': {
      const { keyType, valueType, valueContainsNull: nullValues } = type;
      const rules = { stringKeys: keyType.kind === 'string', nullKey: allowsNullKeys(settings), nullValues };
      return invoke(mapReader, readerOf(keyType, settings), readerOf(valueType, settings), rules);
    }
    case 'struct': {
      const readers = type.fields.map((field) => readerOf(field.dataType, settings));
      const nullable = type.fields.map((field) => field.nullable);
      return invoke(structReader, fieldKeys(type), readers, nullable);
    }
  }
}
