import { UpdateState } from '../../functions/aggregate/update-state.js';
import { CreateTuple } from '../../functions/struct/create-tuple.js';
import { locate } from '../../runtime/errors.js';
import type { ArrayValue, Value } from '../../runtime/value.js';
import type { Expression } from '../../tree/expression.js';
import type { Aggregate, AggregateOperator, Field } from '../../tree/relation.js';
import { fieldsReadBy, read, uniqueFields } from '../fields.js';
import { keyNormalizer } from '../row-keys.js';
import type { Engine } from './engine.js';
import { countingHeld, foldGroups } from './groups.js';
import { rowsWith, withBindings } from './project.js';
import { withoutFailures } from './recovery.js';
import { type ArrayStream, arrayLayout, type Layout, listFields, type Routine } from './stream.js';

function finishState(aggregates: readonly Aggregate[], state: ArrayValue): ArrayValue {
  const finished: Value[] = [];
  for (const { slots, span } of aggregates) {
    try {
      for (const { finish } of slots) finished.push(finish ? finish(state[finished.length]) : state[finished.length]);
    } catch (error) {
      throw locate(error, span);
    }
  }
  return finished;
}

/** A routine here reads a row as its first argument, and a group's state as its second. */
function withState(row: Layout, aggregates: readonly Aggregate[]): Layout {
  const slots = aggregates.flatMap((aggregate) => aggregate.slots.map(({ current }) => current.attribute as Field));
  return { ...row, places: new Map([...row.places, ...arrayLayout(slots).places]) };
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

  const keyFields = operator.keys.map(({ field }) => field);
  const groupLayout = withState(arrayLayout(keyFields.concat(operator.markers.map(({ field }) => field))), aggregates);
  const results = new Map<number, Expression>(aggregates.map(({ field, result }) => [field.key, result]));
  const resultTuple = CreateTuple(needed.map((field) => results.get(field.key) ?? read(field)));
  const keys: Routine<Value> = engine.routine('keys', keyTree, input.layout);
  const update = engine.routine('update', updateTree, withState(input.layout, aggregates));
  const result: Routine<ArrayValue> = engine.routine('result', resultTuple, groupLayout);
  const create = (): Value[] => slots.map((slot) => slot.create());
  const work = countingHeld({ keyOf: keys.run, create, update: update.run }, slots, engine);
  const usable = withoutFailures(input, (row) => [work.keyOf(row), work.update(row, work.create())]);
  const normalize = keyNormalizer(keyFields);

  return {
    title: `Aggregate ${listFields(aggregates.map(({ field }) => field))} by ${listFields(keyFields)}`,
    layout: arrayLayout(needed),
    routines: keyFields.length > 0 ? [keys, update, result] : [update, result],
    inputs: [input],
    *rows(): Iterable<ArrayValue> {
      for (const [index, groups] of foldGroups(() => usable.rows(), operator, work).entries()) {
        const markers = operator.markers.map(({ values }) => values[index]);
        for (const group of groups) {
          const shown = normalize(group.keys);
          yield result.run(markers.length > 0 ? shown.concat(markers) : shown, finishState(aggregates, group.state));
        }
      }
    },
  };
}
