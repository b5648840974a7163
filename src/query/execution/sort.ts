import { type RowOrder, rowComparator } from '../../runtime/aggregate/row-order.js';
import type { ArrayValue } from '../../runtime/value.js';
import { prepare } from '../../tree/definition/prepare.js';
import type { Field, SortOperator } from '../../tree/relation.js';
import { comparatorOf } from '../../values/ordering.js';
import { uniqueFields } from '../fields.js';
import { createDrain, mapping } from '../pipeline.js';
import type { Engine } from './engine.js';
import { arraysOf } from './project.js';
import type { ArrayStream } from './stream.js';

/** How many rows beyond twice the limit are gathered before the surplus is dropped. */
const SLACK = 1024;

/** Stable. Where only the `first` rows are wanted, it never holds many more. */
export function sortStream(
  { input: below, keys }: SortOperator,
  needed: readonly Field[],
  engine: Engine,
  first: number = Number.POSITIVE_INFINITY,
): ArrayStream {
  const input = arraysOf(below, uniqueFields(needed.concat(keys.map(({ field }) => field))), engine);
  const orders = keys.map(({ field, descending, nullsFirst }): RowOrder => {
    const place = input.layout.places.get(field.key) as number;
    return { place, descending, nullsFirst, compare: prepare(comparatorOf(field.dataType)) };
  });
  const compare = rowComparator(orders);
  const drain = createDrain(engine.setup.backend);
  return {
    title: `Sort [${keys.map(({ field, descending }) => `${field.name}${descending ? ' DESC' : ''}`).join(', ')}]`,
    layout: input.layout,
    inputs: [input],
    rows(): Iterable<ArrayValue> {
      const rows: ArrayValue[] = [];
      let lastKept: ArrayValue | undefined;
      const gather = mapping((row: ArrayValue) => {
        if (lastKept !== undefined && compare(row, lastKept) >= 0) return;
        rows[rows.length] = row;
        if (rows.length > 2 * first + SLACK) {
          rows.sort(compare).length = first;
          lastKept = rows[first - 1];
        }
        engine.madeUp.checkHeld(rows.length);
        if (first === Number.POSITIVE_INFINITY) engine.madeUp.keep(row);
      });
      drain(input.rows(), gather);
      return rows.sort(compare);
    },
  };
}
