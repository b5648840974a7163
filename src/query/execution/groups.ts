import type { ArrayValue, Value } from '../../runtime/value.js';
import { firstEqual, ValueIndex } from '../../runtime/values/value-index.js';
import type { AggregateOperator, StateSlot } from '../../tree/relation.js';
import { isPrimitive } from '../../types/predicates.js';
import { forEachItem } from '../mapped-items.js';
import { rowKeyMaker } from '../row-keys.js';
import type { Engine } from './engine.js';

/** What is done for each row. */
export interface RowWork {
  /** The one key, or else an array of them. */
  readonly keyOf: (row: unknown) => Value;
  readonly create: () => Value[];
  readonly update: (row: unknown, state: Value[]) => unknown;
}

export interface Group {
  /** NULL where its grouping set leaves a key out. */
  readonly keys: ArrayValue;
  readonly state: ArrayValue;
}

/** A group, or an entry of a tally, takes about twice the memory of a row. */
const GROUP_WEIGHT = 2;

/** Where a query makes rows up, it must count those that it holds: each group, and each row that an aggregate keeps. */
export function countingHeld(work: RowWork, slots: readonly StateSlot[], { rowMakers, madeUp }: Engine): RowWork {
  if (rowMakers === 0) return work;
  let held = 0;
  const holding = <Result>(result: Result): Result => {
    madeUp.checkHeld(++held, GROUP_WEIGHT);
    return result;
  };
  return slots.some(({ grows }) => grows)
    ? { ...work, update: (row, state) => holding(work.update(row, state)) }
    : { ...work, create: () => holding(work.create()) };
}

/** The state of each group of one grouping set, in the order in which the groups first appear. */
type GroupTable = Map<Value, Value[]>;

function stateIn(table: GroupTable, key: Value, create: RowWork['create']): Value[] {
  let state = table.get(key);
  if (state === undefined) {
    state = create();
    table.set(key, state);
  }
  return state;
}

/** A Map tells objects apart by identity, so equal keys have to become one object. */
function interned<Row>(keyOf: (row: Row) => Value): (row: Row) => Value {
  const index = new ValueIndex();
  return (row) => firstEqual(index, keyOf(row));
}

function foldAll(rows: Iterable<unknown>, { create, update }: RowWork): Group {
  const state = create();
  forEachItem(rows, (row) => update(row, state));
  return { keys: [], state };
}

function foldOneSet(rows: Iterable<unknown>, { keys }: AggregateOperator, work: RowWork): GroupTable {
  const { create, update } = work;
  const keyOf = keys.length === 1 && isPrimitive(keys[0].field.dataType) ? work.keyOf : interned(work.keyOf);
  const table: GroupTable = new Map();
  forEachItem(rows, (row) => update(row, stateIn(table, keyOf(row), create)));
  return table;
}

function foldSets(rows: Iterable<unknown>, { keys, sets }: AggregateOperator, work: RowWork): GroupTable[] {
  const pickers = sets.map((set) => interned(rowKeyMaker(set, keys.length)));
  const tables = sets.map((): GroupTable => new Map());
  forEachItem(rows, (row) => {
    const key = work.keyOf(row);
    const values = keys.length === 1 ? [key] : (key as ArrayValue);
    for (let i = 0; i < tables.length; i++) work.update(row, stateIn(tables[i], pickers[i](values), work.create));
  });
  return tables;
}

/** `set` has the places that the table's keys take among all `width` keys. */
function groupsIn(table: GroupTable, set: readonly number[], width: number): Group[] {
  const sources = Array.from({ length: width }, (_, place) => set.indexOf(place));
  const groups: Group[] = [];
  table.forEach((state, key) => {
    const values = set.length === 1 ? [key] : (key as ArrayValue);
    groups.push({ keys: sources.map((source) => (source < 0 ? null : values[source])), state });
  });
  return groups;
}

/** The groups of each set. */
export function foldGroups(rows: () => Iterable<unknown>, operator: AggregateOperator, work: RowWork): Group[][] {
  const { keys, sets } = operator;
  if (keys.length === 0) return sets.map(() => [foldAll(rows(), work)]);
  const isPlain = sets.length === 1 && String(sets[0]) === String([...keys.keys()]);
  const tables = isPlain ? [foldOneSet(rows(), operator, work)] : foldSets(rows(), operator, work);
  return tables.map((table, i) => groupsIn(table, sets[i], keys.length));
}
