import type { ArrayValue } from '../value.js';
import type { Comparator } from '../values/compare.js';

/** One key of a sort, which is at `place` in each row. */
export interface RowOrder {
  readonly place: number;
  readonly compare: Comparator;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

export function rowComparator(orders: readonly RowOrder[]): (left: ArrayValue, right: ArrayValue) => number {
  return (leftRow, rightRow) => {
    for (let i = 0; i < orders.length; i++) {
      const { place, compare, descending, nullsFirst } = orders[i];
      const left = leftRow[place];
      const right = rightRow[place];
      if (left === right) continue;
      if (left === null || right === null) return (left === null) === nullsFirst ? -1 : 1;
      const order = compare(left, right);
      if (order !== 0) return descending ? -order : order;
    }
    return 0;
  };
}
