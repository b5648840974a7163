import type { ArrayValue, Value } from '../../runtime/value.js';
import { ValueIndex } from '../../runtime/values/value-index.js';
import type { AggregateOperator, StateSlot } from '../../tree/relation.js';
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

/** The groups of one grouping set, in the order in which they first appear. */
class GroupTable {
  private readonly index = new ValueIndex();
  private readonly states: Value[][] = [];

  constructor(private readonly create: RowWork['create']) {}

  stateFor(key: Value): Value[] {
    const place = this.index.placeOf(key, true);
    if (place === this.states.length) this.states.push(this.create());
    return this.states[place];
  }

  /** `set` has the places that the table's keys take among all `width` keys. */
  *groups(set: readonly number[], width: number): Iterable<Group> {
    for (const [i, key] of this.index.members.entries()) {
      const keys: Value[] = new Array(width).fill(null);
      for (const [j, place] of set.entries()) keys[place] = set.length === 1 ? key : (key as ArrayValue)[j];
      yield { keys, state: this.states[i] };
    }
  }
}

function foldAll(rows: Iterable<unknown>, { create, update }: RowWork): Group {
  const state = create();
  for (const row of rows) update(row, state);
  return { keys: [], state };
}

function foldOneSet(rows: Iterable<unknown>, { keyOf, create, update }: RowWork): GroupTable {
  const table = new GroupTable(create);
  for (const row of rows) update(row, table.stateFor(keyOf(row)));
  return table;
}

function foldSets(rows: Iterable<unknown>, { keys, sets }: AggregateOperator, work: RowWork): GroupTable[] {
  const tables = sets.map((set) => ({ pick: rowKeyMaker(set, keys.length), table: new GroupTable(work.create) }));
  for (const row of rows) {
    const key = work.keyOf(row);
    const values = keys.length === 1 ? [key] : (key as ArrayValue);
    for (const { pick, table } of tables) work.update(row, table.stateFor(pick(values)));
  }
  return tables.map(({ table }) => table);
}

/** The groups of each set. */
export function foldGroups(
  rows: () => Iterable<unknown>,
  operator: AggregateOperator,
  work: RowWork,
): Iterable<Group>[] {
  const { keys, sets } = operator;
  if (keys.length === 0) return sets.map(() => [foldAll(rows(), work)]);
  const isPlain = sets.length === 1 && String(sets[0]) === String([...keys.keys()]);
  const tables = isPlain ? [foldOneSet(rows(), work)] : foldSets(rows(), operator, work);
  return tables.map((table, i) => table.groups(sets[i], keys.length));
}
