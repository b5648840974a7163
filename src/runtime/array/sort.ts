import { FlintError } from '../errors.js';
import type { ArrayValue, Value } from '../value.js';
import type { Comparator } from '../values/compare.js';

/** Up to this many elements, insertion sort is the fastest. */
export const LONGEST_INSERTION_SORTED = 32;

/** Sorts values, none of them NULL, in place. Equal ones keep their order. */
export function sortValues(values: Value[], ascending: boolean, compare: Comparator): void {
  const order: Comparator = ascending ? compare : (left, right) => compare(right, left);
  if (values.length > LONGEST_INSERTION_SORTED) {
    values.sort(order);
    return;
  }
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    let place = i;
    for (; place > 0 && order(value, values[place - 1]) < 0; place--) values[place] = values[place - 1];
    values[place] = value;
  }
}

// A typed array sorts without calling back. Its constructor copies far more slowly than these loops.

function copyInto<Typed extends Int32Array | Float64Array>(typed: Typed, values: ArrayValue): Typed {
  for (let i = 0; i < values.length; i++) typed[i] = values[i] as number;
  return typed;
}

function copyBack(sorted: Int32Array | Float64Array, values: Value[], ascending: boolean): void {
  const last = values.length - 1;
  for (let i = 0; i <= last; i++) values[i] = sorted[ascending ? i : last - i];
}

/** From this many integers on, sorting by their bytes beats comparing them. */
const SHORTEST_RADIX_SORTED = 256;

/** A counting sort by each byte of the distance from the least value, lowest byte first. */
function radixSorted(values: Int32Array): Int32Array {
  let least = values[0];
  let most = least;
  for (let i = 1; i < values.length; i++) {
    least = Math.min(least, values[i]);
    most = Math.max(most, values[i]);
  }
  const starts = new Int32Array(257);
  let [from, to]: Int32Array[] = [values, new Int32Array(values.length)];
  for (let shift = 0; shift < 32 - Math.clz32(most - least); shift += 8) {
    starts.fill(0);
    for (let i = 0; i < from.length; i++) starts[(((from[i] - least) >>> shift) & 255) + 1]++;
    for (let byte = 1; byte < 256; byte++) starts[byte] += starts[byte - 1];
    for (let i = 0; i < from.length; i++) to[starts[((from[i] - least) >>> shift) & 255]++] = from[i];
    [from, to] = [to, from];
  }
  return from;
}

/** As `sortValues`, for 32-bit integers. */
export function sortInt32s(values: Value[], ascending: boolean): void {
  const typed = copyInto(new Int32Array(values.length), values);
  copyBack(values.length < SHORTEST_RADIX_SORTED ? typed.sort() : radixSorted(typed), values, ascending);
}

/** The same for any values, by a typed array where that can hold them all. It would put -0 before 0. */
export function sortNumbers(values: Value[], ascending: boolean, compare: Comparator): void {
  if (values.some((value) => typeof value !== 'number' || Object.is(value, -0))) {
    sortValues(values, ascending, compare);
  } else if (values.every((value) => ((value as number) | 0) === value)) {
    sortInt32s(values, ascending);
  } else {
    copyBack(copyInto(new Float64Array(values.length), values).sort(), values, ascending);
  }
}

export function withNulls(values: Value[], count: number, nullsFirst: boolean): Value[] {
  if (count === 0) return values;
  const nulls: Value[] = new Array(count).fill(null);
  return nullsFirst ? nulls.concat(values) : values.concat(nulls);
}

export function sortedArray(array: ArrayValue, ascending: boolean, nullsFirst: boolean, compare: Comparator): Value[] {
  const values = array.filter((element) => element !== null);
  const sort = values.length > LONGEST_INSERTION_SORTED ? sortNumbers : sortValues;
  sort(values, ascending, compare);
  return withNulls(values, array.length - values.length, nullsFirst);
}

/** How long a run the values begin with. A falling one is turned round. */
function leadingRun(values: Value[], compare: Comparator): number {
  const falls = compare(values[1], values[0]) < 0;
  let end = 2;
  while (end < values.length && compare(values[end], values[end - 1]) < 0 === falls) end++;
  for (let low = 0, high = end - 1; falls && low < high; low++, high--) {
    const value = values[low];
    values[low] = values[high];
    values[high] = value;
  }
  return end;
}

/**
 * Sorts in place by a user's comparator. A short array gets exactly the comparisons that Java's sort makes, so that
 * even a comparator that is inconsistent, or fails on some pairs, gives Spark's outcome.
 */
export function sortByComparator(values: Value[], compare: Comparator): Value[] {
  if (values.length < 2) return values;
  if (values.length >= LONGEST_INSERTION_SORTED) return values.sort(compare);
  for (let i = leadingRun(values, compare); i < values.length; i++) {
    const value = values[i];
    let low = 0;
    for (let high = i; low < high; ) {
      const middle = (low + high) >> 1;
      if (compare(value, values[middle]) < 0) high = middle;
      else low = middle + 1;
    }
    for (let place = i; place > low; place--) values[place] = values[place - 1];
    values[low] = value;
  }
  return values;
}

export function comparatorReturnedNull(): FlintError {
  const detail =
    'The comparator gave NULL, but must give a negative number, zero or a positive one. Handle NULL in it.';
  return new FlintError('COMPARATOR_RETURNS_NULL', detail);
}
