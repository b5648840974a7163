import { CreateGroup, groupKey } from '../../functions/aggregate/create-group.js';
import { UpdateState } from '../../functions/aggregate/update-state.js';
import { CreateTuple } from '../../functions/struct/create-tuple.js';
import type { ArrayValue, Value } from '../../runtime/value.js';
import type { Expression } from '../../tree/expression.js';
import type { AggregateOperator, Field } from '../../tree/relation.js';
import { fieldsReadBy, read, uniqueFields } from '../fields.js';
import { createDrain, mapping, noting, piped } from '../pipeline.js';
import type { Engine } from './engine.js';
import { countingHeld, foldGroups, type Group } from './groups.js';
import { rowsWith, withBindings } from './project.js';
import { withoutFailures } from './recovery.js';
import { type ArrayStream, arrayLayout, type Layout, listFields } from './stream.js';

/** A routine here reads a row as its first argument, and the fields of a group as its second. */
function withGroup(fields: readonly Field[], row?: Layout): Layout {
  const places = new Map(row?.places);
  for (const [place, { key }] of fields.entries()) places.set(key, groupKey(place));
  return { ...row, places };
}

export function aggregateStream(operator: AggregateOperator, needed: readonly Field[], engine: Engine): ArrayStream {
  const wanted = new Set(needed.map(({ key }) => key));
  const aggregates = operator.aggregates.filter(({ field }) => wanted.has(field.key));
  const slots = aggregates.flatMap((aggregate) => aggregate.slots);
  const keyValues = operator.keys.map(({ value }) => value);
  const keyTree = keyValues.length === 1 ? keyValues[0] : CreateTuple(keyValues);
  const shared = aggregates.flatMap((aggregate) => aggregate.shared);
  const updateTree = withBindings(shared, UpdateState(slots.map(({ update }) => update)));
  const reads = [keyTree, updateTree].flatMap(fieldsReadBy).filter(({ holder }) => holder === 'row');
  const input = rowsWith(operator.input, uniqueFields(reads), engine);

  const stateFields = slots.map(({ current }) => current.attribute as Field);
  const keyFields = operator.keys.map(({ field }) => field);
  const labels = keyFields.concat(operator.markers.map(({ field }) => field));
  const groupTree = CreateGroup(slots.map(({ initial }) => initial).concat(labels.map((field) => read(field))));
  const results = new Map<number, Expression>(aggregates.map(({ field, result }) => [field.key, result]));
  const resultTuple = CreateTuple(needed.map((field) => results.get(field.key) ?? read(field)));

  const keys = engine.routine<Value>('keys', keyTree, input.layout);
  const create = engine.routine<Group>('group', groupTree, arrayLayout(labels));
  const update = engine.routine('update', updateTree, withGroup(stateFields, input.layout));
  const result = engine.routine('result', resultTuple, withGroup(stateFields.concat(labels)));
  const work = countingHeld({ keyOf: keys.run, create: create.run, update: update.run }, slots, engine);
  const usable = withoutFailures(input, (row) => [work.keyOf(row), work.update(row, work.create([]))]);
  const drain = createDrain(engine.setup.backend);
  // `result` reads a group's keys as its row, and the same group as its state.
  const asState = noting((group) => group);

  return {
    title: `Aggregate ${listFields(aggregates.map(({ field }) => field))} by ${listFields(keyFields)}`,
    layout: arrayLayout(needed),
    routines: keyFields.length > 0 ? [keys, create, update, result] : [create, update, result],
    inputs: [input],
    rows(): Iterable<ArrayValue> {
      const groups = foldGroups(operator, work, (steps) => drain(usable.rows(), ...steps));
      return piped(groups, asState, mapping(result.run));
    },
  };
}
