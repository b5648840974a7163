import type { ArrayValue, Value } from '../../runtime/value.js';
import type { Field, FilterOperator, GenerateOperator, LimitOperator } from '../../tree/relation.js';
import { fieldsReadBy, uniqueFields } from '../fields.js';
import { filtering, piped } from '../pipeline.js';
import { buildStream } from './build.js';
import type { Engine } from './engine.js';
import { arraysOf } from './project.js';
import { withoutFailures } from './recovery.js';
import { sortStream } from './sort.js';
import { type ArrayStream, arrayLayout, listFields, type Stream } from './stream.js';

export function filterStream(
  { input: below, condition }: FilterOperator,
  needed: readonly Field[],
  engine: Engine,
): Stream {
  const input = buildStream(below, uniqueFields(needed.concat(fieldsReadBy(condition))), engine);
  const routine = engine.routine('condition', condition, input.layout);
  const { run: holds } = routine;
  return {
    title: 'Filter',
    layout: input.layout,
    routines: [routine],
    inputs: [input],
    rows: () => piped(withoutFailures(input, holds).rows(), filtering(holds)),
  };
}

export function limitStream(
  { input: below, count, offset }: LimitOperator,
  needed: readonly Field[],
  engine: Engine,
): Stream {
  const end = offset + count;
  const input = below.kind === 'sort' ? sortStream(below, needed, engine, end) : buildStream(below, needed, engine);
  return {
    title: `Limit ${Number.isFinite(count) ? count : 'all'}${offset > 0 ? `, offset ${offset}` : ''}`,
    layout: input.layout,
    inputs: [input],
    *rows(): Iterable<unknown> {
      if (count === 0) return;
      let taken = 0;
      for (const row of input.rows()) {
        if (++taken > offset) yield row;
        // The next row is not asked for: making it could fail, or take long.
        if (taken === end) return;
      }
    },
  };
}

/** For short rows this is several times as fast as `concat`. */
function joined(left: ArrayValue, right: ArrayValue): ArrayValue {
  const row: Value[] = new Array(left.length + right.length);
  for (let i = 0; i < left.length; i++) row[i] = left[i];
  for (let i = 0; i < right.length; i++) row[left.length + i] = right[i];
  return row;
}

export function generateStream(operator: GenerateOperator, needed: readonly Field[], engine: Engine): ArrayStream {
  const { call, fields, outer } = operator;
  const made = new Set(fields.map(({ key }) => key));
  const carried = uniqueFields(needed.filter(({ key }) => !made.has(key)).concat(fieldsReadBy(call)));
  const { madeUp, rowMakers } = engine;
  const input = arraysOf(operator.input, carried, engine);
  const isStacked = engine.rowMakers > rowMakers;
  engine.rowMakers++;
  engine.isSingleUse ||= isStacked;
  const routine = engine.routine<readonly ArrayValue[] | null>('rows', call, input.layout);
  const { run: generate } = routine;
  const none = outer ? [fields.map(() => null)] : [];
  return {
    title: `Generate ${listFields(fields)}${outer ? ', outer' : ''}`,
    layout: arrayLayout(carried.concat(fields), input.layout.recover),
    routines: [routine],
    inputs: [input],
    *rows(): Iterable<ArrayValue> {
      for (const row of withoutFailures(input, generate).rows()) {
        const generated = generate(row);
        if (isStacked) madeUp.add(generated?.length ?? 0);
        else madeUp.restart();
        const parts = generated?.length ? generated : none;
        for (let i = 0; i < parts.length; i++) yield joined(row, parts[i]);
      }
    },
  };
}
