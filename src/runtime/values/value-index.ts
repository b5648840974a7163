// Each value has one form, so nothing here needs its type. As in SQL, NaN equals itself and the two zeros are equal.
import type { ArrayValue, MapValue, StructValue, Value } from '../value.js';
import { hashValue, isList } from './hash.js';

/** Up to this many members, comparing with each costs less than making a table. */
const LONGEST_COMPARED = 8;

function isSameMap(left: MapValue, right: MapValue): boolean {
  if (left.size !== right.size) return false;
  const entries = indexValues([...right]);
  return [...left].every((entry) => entries.has(entry));
}

/** For two values of one type. NULL equals NULL here. */
export function isSameValue(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left !== 'object' || left === null || right === null) return left !== left && right !== right;
  if (isList(left)) {
    const other = right as ArrayValue;
    if (left.length !== other.length) return false;
    for (let i = 0; i < left.length; i++) if (!isSameValue(left[i], other[i])) return false;
    return true;
  }
  if (left instanceof Map) return isSameMap(left, right as MapValue);
  for (const key in left) if (!isSameValue((left as StructValue)[key], (right as StructValue)[key])) return false;
  return true;
}

/** Gives each different value a place, in the order in which they come. */
export class ValueIndex {
  /** Of equal values, the first. */
  readonly members: Value[] = [];
  /** A Map compares primitives as SQL does, and has the hashes of strings at hand. */
  private primitives: Map<Value, number> | undefined;
  /** For objects, by open addressing. To fit the cache, one word has the top of a hash and, below it, a place plus one. */
  private slots: Int32Array | undefined;
  /** Of each member, once there is a table. */
  private hashes: number[] = [];
  /** Random, so that no input can be made to collide. */
  private readonly seed = (Math.random() * 2 ** 30) | 0;

  has(value: Value): boolean {
    return this.placeOf(value, false) >= 0;
  }

  /** Whether it was new. */
  add(value: Value): boolean {
    return this.members.length === this.placeOf(value, true);
  }

  /** A value that has no place gets the next one if it `joins`, and otherwise gives -1. */
  placeOf(value: Value, joins: boolean): number {
    if (typeof value === 'object' && value !== null) return this.placeOfObject(value, joins);
    this.primitives ??= new Map();
    const place = this.primitives.get(value);
    if (place !== undefined || !joins) return place ?? -1;
    this.primitives.set(value, this.members.length);
    return this.members.push(value) - 1;
  }

  private placeOfObject(value: Value, joins: boolean): number {
    const { members } = this;
    if (members.length <= LONGEST_COMPARED) {
      for (let place = 0; place < members.length; place++) if (isSameValue(value, members[place])) return place;
      return joins ? members.push(value) - 1 : -1;
    }
    const slots = this.roomySlots();
    const low = slots.length - 1;
    const hash = hashValue(value, this.seed);
    let slot = hash & low;
    for (; slots[slot] !== 0; slot = (slot + 1) & low) {
      const place = (slots[slot] & low) - 1;
      if ((slots[slot] & ~low) === (hash & ~low) && isSameValue(value, members[place])) return place;
    }
    if (!joins) return -1;
    this.hashes[members.length] = hash;
    slots[slot] = (hash & ~low) | members.push(value);
    return members.length - 1;
  }

  /** The table, made or grown so that at least half of it is free. */
  private roomySlots(): Int32Array {
    const { members, hashes, slots: old } = this;
    if (old !== undefined && members.length * 2 < old.length) return old;
    const slots = new Int32Array(8 << (31 - Math.clz32(members.length)));
    const low = slots.length - 1;
    for (let place = 0; place < members.length; place++) {
      hashes[place] ??= hashValue(members[place], this.seed);
      let slot = hashes[place] & low;
      while (slots[slot] !== 0) slot = (slot + 1) & low;
      slots[slot] = (hashes[place] & ~low) | (place + 1);
    }
    this.slots = slots;
    return slots;
  }
}

export function indexValues(values: ArrayValue): ValueIndex {
  const index = new ValueIndex();
  for (let i = 0; i < values.length; i++) index.add(values[i]);
  return index;
}

/** The one object that stands for all values equal to this, so that a Map can have it as a key. */
export function firstEqual(index: ValueIndex, value: Value): Value {
  return index.members[index.placeOf(value, true)];
}
