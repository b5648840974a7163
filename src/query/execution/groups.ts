import type { ArrayValue, StructValue, Value } from '../../runtime/value.js';
import { ValueIndex } from '../../runtime/values/value-index.js';
import type { AggregateOperator, StateSlot } from '../../tree/relation.js';
import { isPrimitive } from '../../types/predicates.js';
import type { Step } from '../../values/steps.js';
import { mapping, noting } from '../pipeline.js';
import { keyNormalizer, rowKeyMaker } from '../row-keys.js';
import type { Engine } from './engine.js';

/** The state, then the keys, which are NULL where its grouping set leaves them out, and then that set's markers. */
export type Group = StructValue;

/** What is done for each row. */
export interface RowWork {
  /** The one key, or else an array of them. */
  readonly keyOf: (row: unknown) => Value;
  readonly create: (keysAndMarkers: ArrayValue) => Group;
  readonly update: (row: unknown, group: Group) => unknown;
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
    ? { ...work, update: (row, group) => holding(work.update(row, group)) }
    : { ...work, create: (keys) => holding(work.create(keys)) };
}

/** The groups of one grouping set, in the order in which they first appear. */
class GroupTable {
  readonly groups: Group[] = [];
  /** A Map tells objects apart by identity, so those are looked up in an index. */
  private readonly byPrimitive = new Map<Value, Group>();
  private readonly index = new ValueIndex();

  constructor(
    private readonly hasPrimitiveKey: boolean,
    private readonly createGroup: (key: Value) => Group,
  ) {}

  groupOf(key: Value): Group {
    const known = this.hasPrimitiveKey ? this.byPrimitive.get(key) : this.groups[this.index.placeOf(key, true)];
    return known ?? this.add(key);
  }

  private add(key: Value): Group {
    const group = this.createGroup(key);
    if (this.hasPrimitiveKey) this.byPrimitive.set(key, group);
    this.groups[this.groups.length] = group;
    return group;
  }
}

function tableFor({ keys, sets, markers }: AggregateOperator, index: number, { create }: RowWork): GroupTable {
  const set = sets[index];
  const sources = keys.map((_, place) => set.indexOf(place));
  const marks = markers.map(({ values }) => values[index]);
  const normalize = keyNormalizer(keys.map(({ field }) => field));
  const hasPrimitiveKey = set.length === 1 && isPrimitive(keys[set[0]].field.dataType);
  const table = new GroupTable(hasPrimitiveKey, (key) => {
    const values = set.length === 1 ? [key] : (key as ArrayValue);
    const shown = normalize(sources.map((source) => (source < 0 ? null : values[source])));
    return create(marks.length > 0 ? shown.concat(marks) : shown);
  });
  // Without keys there is a group even for no rows.
  if (keys.length === 0) table.groupOf([]);
  return table;
}

function foldingSteps({ keys, sets }: AggregateOperator, tables: readonly GroupTable[], work: RowWork): Step[] {
  const { keyOf, update } = work;
  if (sets.length === 1 && String(sets[0]) === String([...keys.keys()])) {
    const [table] = tables;
    if (keys.length === 0) return [noting(() => table.groups[0]), mapping(update)];
    return [noting(keyOf), noting((_, key: Value) => table.groupOf(key)), mapping(update)];
  }
  const pickers = sets.map((set) => rowKeyMaker(set, keys.length));
  const updateAll = mapping((row, key: Value) => {
    const values = keys.length === 1 ? [key] : (key as ArrayValue);
    for (let i = 0; i < tables.length; i++) update(row, tables[i].groupOf(pickers[i](values)));
  });
  return [noting(keyOf), updateAll];
}

/** The groups of every set. `takeAll` takes each row of the input through some steps. */
export function foldGroups(operator: AggregateOperator, work: RowWork, takeAll: (steps: Step[]) => void): Group[] {
  const tables = operator.sets.map((_, index) => tableFor(operator, index, work));
  takeAll(foldingSteps(operator, tables, work));
  return ([] as Group[]).concat(...tables.map(({ groups }) => groups));
}
