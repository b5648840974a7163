import { CreateNamedStruct } from '../../functions/struct/create-named-struct.js';
import { CreateTuple } from '../../functions/struct/create-tuple.js';
import { type ArrayValue, makeStruct } from '../../runtime/value.js';
import { bindValue } from '../../tree/bind.js';
import { type Binding, type Expression, LetNode, LiteralNode } from '../../tree/expression.js';
import type { Computed, Field, Operator, Relation } from '../../tree/relation.js';
import { STRING, type StructType } from '../../types/data-type.js';
import { fieldKeys } from '../../values/ordering.js';
import { fieldOf, fieldsReadBy, read, uniqueFields } from '../fields.js';
import { buildStream } from './build.js';
import type { Engine } from './engine.js';
import { recoveringMap } from './recovery.js';
import { type ArrayStream, arrayLayout, type Layout, listFields, type Stream } from './stream.js';

/** Some fields, as expressions over the rows of `input`. */
interface Projection {
  readonly input: Stream;
  readonly bindings: readonly Binding[];
  readonly values: readonly Expression[];
}

/** Of the run of compute operators on top, what `fields` depend on, first things first. */
function liveComputations(
  top: Operator,
  fields: readonly Field[],
): { below: Operator; live: Computed[]; shared: Set<number> } {
  const wanted = new Set<number>();
  const shared = new Set<number>();
  for (const { key } of fields) (wanted.has(key) ? shared : wanted).add(key);
  const live: Computed[] = [];
  let below = top;
  for (; below.kind === 'compute'; below = below.input) {
    for (const computed of below.computed.toReversed()) {
      if (!wanted.has(computed.field.key) && !shared.has(computed.field.key)) continue;
      live.push(computed);
      for (const { key } of fieldsReadBy(computed.value)) shared.add(key);
    }
  }
  return { below, live: live.reverse(), shared };
}

function withoutEmptyLet(node: Expression): Expression | undefined {
  return node.kind === 'let' && node.bindings.length === 0 ? node.body : undefined;
}

/** However many compute operators lie on top, they become one expression. A field that is used again is a variable. */
function project(top: Operator, fields: readonly Field[], engine: Engine): Projection {
  const { below, live, shared } = liveComputations(top, fields);
  const substitutes = new Map<number | undefined, Expression>();
  const bindings: Binding[] = [];
  for (const { field, value: written } of live) {
    const value = written.transformUp((node) => substitutes.get(fieldOf(node)?.key) ?? withoutEmptyLet(node));
    const binding = shared.has(field.key) ? bindValue(field.name, value, false) : undefined;
    if (binding) bindings.push(binding);
    substitutes.set(field.key, binding?.variable ?? value);
  }
  const values = fields.map((field) => substitutes.get(field.key) ?? read(field));
  const reads = values.concat(bindings.map(({ value }) => value)).flatMap(fieldsReadBy);
  return { input: buildStream(below, uniqueFields(reads), engine), bindings, values };
}

export function withBindings(bindings: readonly Binding[], body: Expression): Expression {
  return bindings.length === 0 ? body : new LetNode(bindings, body);
}

function holdsExactly({ places, outside }: Layout, values: readonly Expression[]): boolean {
  const isInPlace = (value: Expression, place: number): boolean => places.get(fieldOf(value)?.key ?? -1) === place;
  return !outside && places.size === values.length && values.every(isInPlace);
}

function asArrays({ input, bindings, values }: Projection, fields: readonly Field[], engine: Engine): ArrayStream {
  if (holdsExactly(input.layout, values)) return { ...(input as ArrayStream), layout: arrayLayout(fields) };
  const routine = engine.routine<ArrayValue>('values', withBindings(bindings, CreateTuple(values)), input.layout);
  const title = `Project ${listFields(fields)}`;
  // Later operators trust a field that is NOT NULL.
  const nulls = fields.every(({ nullable }) => nullable) ? (): ArrayValue => fields.map(() => null) : undefined;
  return {
    title,
    layout: arrayLayout(fields, input.layout.recover),
    rows: () => recoveringMap(input, routine.run, nulls),
    routines: [routine],
    inputs: [input],
  };
}

/** A stream whose rows are arrays of just these fields, in this order. */
export function arraysOf(operator: Operator, fields: readonly Field[], engine: Engine): ArrayStream {
  return asArrays(project(operator, fields, engine), fields, engine);
}

/** For an operator that keeps no row: they stay as they are, unless a field is computed or one may need replacing. */
export function rowsWith(operator: Operator, fields: readonly Field[], engine: Engine): Stream {
  const projection = project(operator, fields, engine);
  const { places, recover } = projection.input.layout;
  const suits = recover === undefined && fields.every(({ key }) => places.has(key));
  return suits ? projection.input : asArrays(projection, fields, engine);
}

/** The rows of a query as users get them. */
export function resultsOf({ operator, columns }: Relation, engine: Engine): Stream<object> {
  const fields = columns.map(({ field }) => field);
  const { input, bindings, values } = project(operator, fields, engine);
  const struct = CreateNamedStruct(values.flatMap((value, i) => [new LiteralNode(columns[i].name, STRING), value]));
  // An internal row may hold a constant, or a value that other rows hold too.
  const output = input.layout.outside ? 'result' : 'copy';
  const routine = engine.routine<object>('values', withBindings(bindings, struct), input.layout, output);
  const keys = fieldKeys(routine.tree.dataType as StructType);
  const nulls = (): object => makeStruct(keys, new Array(keys.length).fill(null));
  const title = `Project [${columns.map(({ name }) => name).join(', ')}]`;
  return {
    title,
    layout: arrayLayout([]),
    rows: () => recoveringMap(input, routine.run, nulls),
    routines: [routine],
    inputs: [input],
  };
}
