import {
  arrayComparator,
  type Comparator,
  compareBytes,
  compareDoubles,
  compareExact,
  compareStrings,
  structComparator,
} from '../runtime/values/compare.js';
import { type Invocation, invoke } from '../tree/definition/invocation.js';
import type { DataType, StructType } from '../types/data-type.js';

export function fieldKeys(type: StructType): string[] {
  return type.fields.map((field) => field.key);
}

/** The comparator for an orderable type, as an operand. */
export function comparatorOf(type: DataType): Comparator | Invocation<Comparator> {
  switch (type.kind) {
    case 'float':
    case 'double':
      return compareDoubles;
    case 'string':
      return compareStrings;
    case 'binary':
      return compareBytes;
    case 'array':
      return invoke(arrayComparator, comparatorOf(type.elementType));
    case 'struct': {
      const comparators = type.fields.map((field) => comparatorOf(field.dataType));
      return invoke(structComparator, fieldKeys(type), comparators);
    }
    default:
      return compareExact;
  }
}
