import { createTally, type Tally, tallyValue } from '../../runtime/aggregate/collect.js';
import type { ArrayValue, Value } from '../../runtime/value.js';
import { ValueIndex } from '../../runtime/values/value-index.js';
import type { ClusterOperator, DistinctOperator, Field, SetOperator } from '../../tree/relation.js';
import { uniqueFields } from '../fields.js';
import { filtering, mapping, piped } from '../pipeline.js';
import { keyNormalizer, type RowKeyMaker, rowKeyMaker } from '../row-keys.js';
import type { Engine } from './engine.js';
import { arraysOf } from './project.js';
import { type ArrayStream, arrayLayout, listFields } from './stream.js';

/** The input of an operator, with its keys first. */
function keyedInput(
  operator: ClusterOperator | DistinctOperator,
  needed: readonly Field[],
  engine: Engine,
): { keys: Field[]; input: ArrayStream; keyOf: RowKeyMaker } {
  const keys = uniqueFields(operator.keys);
  const fields = uniqueFields(keys.concat(needed));
  return { keys, input: arraysOf(operator.input, fields, engine), keyOf: rowKeyMaker([...keys.keys()], fields.length) };
}

export function clusterStream(operator: ClusterOperator, needed: readonly Field[], engine: Engine): ArrayStream {
  const { keys, input, keyOf } = keyedInput(operator, needed, engine);
  return {
    title: `Cluster ${listFields(keys)}`,
    layout: input.layout,
    inputs: [input],
    *rows(): Iterable<ArrayValue> {
      const index = new ValueIndex();
      const clusters: ArrayValue[][] = [];
      let held = 0;
      for (const row of input.rows()) {
        engine.madeUp.checkHeld(++held);
        const place = index.placeOf(keyOf(row), true);
        if (place < clusters.length) clusters[place].push(row);
        else clusters.push([row]);
      }
      for (const cluster of clusters) yield* cluster;
    },
  };
}

export function distinctStream(operator: DistinctOperator, needed: readonly Field[], engine: Engine): ArrayStream {
  const { keys, input, keyOf } = keyedInput(operator, needed, engine);
  const normalize = keyNormalizer(keys);
  return {
    title: `Distinct ${listFields(keys)}`,
    layout: input.layout,
    inputs: [input],
    rows(): Iterable<ArrayValue> {
      const seen = new ValueIndex();
      const isNew = filtering((row: ArrayValue) => {
        engine.madeUp.checkHeld(seen.members.length);
        return seen.add(keyOf(row));
      });
      return piped(input.rows(), isNew, mapping(normalize));
    },
  };
}

/** Uses up one occurrence of a row, if one is left. */
function take({ index, entries }: Tally, key: Value): boolean {
  const place = index.placeOf(key, false);
  return place >= 0 && entries[place].count-- > 0;
}

function countRows(input: ArrayStream, keyOf: RowKeyMaker, { madeUp }: Engine): Tally {
  const tally = createTally();
  for (const row of input.rows()) madeUp.checkHeld(tallyValue(tally, keyOf(row)).entries.length);
  return tally;
}

function* matchRows(
  [first, ...others]: readonly ArrayStream[],
  { operator, fields }: SetOperator,
  engine: Engine,
): Iterable<ArrayValue> {
  const keyOf = rowKeyMaker([...fields.keys()], fields.length);
  const tallies = others.map((input) => countRows(input, keyOf, engine));
  for (const row of first.rows()) {
    const key = keyOf(row);
    const isIn = (tally: Tally): boolean => take(tally, key);
    if (operator === 'intersect' ? tallies.every(isIn) : !tallies.some(isIn)) yield row;
  }
}

function* chainRows(inputs: readonly ArrayStream[]): Iterable<ArrayValue> {
  for (const input of inputs) yield* input.rows();
}

export function setStream(set: SetOperator, needed: readonly Field[], engine: Engine): ArrayStream {
  const isUnion = set.operator === 'union';
  const wanted = new Set(needed.map(({ key }) => key));
  const kept = (fields: readonly Field[]): Field[] =>
    fields.filter((_, i) => !isUnion || wanted.has(set.fields[i].key));
  const inputs = set.inputs.map(({ operator, fields }) => arraysOf(operator, kept(fields), engine));
  return {
    title: `${set.operator[0].toUpperCase()}${set.operator.slice(1)} ${listFields(kept(set.fields))}`,
    layout: arrayLayout(kept(set.fields)),
    inputs,
    rows: () => (isUnion ? chainRows(inputs) : matchRows(inputs, set, engine)),
  };
}
