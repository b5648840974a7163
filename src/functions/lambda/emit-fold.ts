import type { CallNode } from '../../tree/call.js';
import type { Elements, Emitter, Held } from '../../tree/definition/emitter.js';
import { type Expression, type LambdaNode, VariableNode } from '../../tree/expression.js';
import { staysNull } from '../../tree/facts.js';
import type { StructType } from '../../types/data-type.js';
import { fieldKeys } from '../../values/ordering.js';
import { CreateNamedStruct } from '../struct/create-named-struct.js';
import { unzipPairs } from '../support/pairs.js';
import { emitGrowingFold, onlyGrows } from './emit-growing-fold.js';

/** Spark types the state as nullable, but if it starts present and `merge` keeps it so, it needs no checks. */
function staysPresent(start: Expression, { variables: [state], body }: LambdaNode): boolean {
  const present = new VariableNode(state.name, { dataType: state.dataType, nullable: false }, state.id);
  const assumed = body.transformUp((node) => (node.kind === 'variable' && node.id === state.id ? present : undefined));
  return !start.nullable && !assumed.nullable;
}

/** Each field of the state gets a variable. No struct then outlives a turn of the loop, and V8 allocates none. */
function emitStructFold(js: Emitter, elements: Elements, initial: Held, merge: LambdaNode): Held {
  const [{ name, dataType }] = merge.variables;
  const keys = fieldKeys(dataType as StructType);
  const fields = keys.map((key, i) => js.let(key, js.field(initial, i)));
  const current = (): Held =>
    js.hold(
      name,
      js.object(keys, (i) => fields[i]),
      { dataType, nullable: false },
    );
  elements.each((element) => {
    const [, values] = unzipPairs(js.apply(merge, current(), element) as CallNode);
    const merged = values.map((value) => js.const('merged', js.value(value)));
    for (const [i, field] of fields.entries()) js.run`${field} = ${merged[i]}`;
  });
  return current();
}

/** The loop of `aggregate`, which gives the last state. */
export function emitFold(js: Emitter, array: Expression, start: Expression, merge: LambdaNode): Held {
  const [{ name, id, dataType }] = merge.variables;
  const elements = js.elements(array);
  const initial = js.value(start);
  const nullable = !staysPresent(start, merge);
  if (!nullable && CreateNamedStruct.is(merge.body)) return emitStructFold(js, elements, initial, merge);
  if (!nullable && dataType.kind === 'array' && onlyGrows(merge.body, id)) {
    return emitGrowingFold(js, elements, initial, merge);
  }
  const endsAtNull = nullable && staysNull(merge.body, id);
  const state = js.let(name, endsAtNull && initial.nullable ? js.code`${initial} ?? 0` : initial);
  const current = (mayBeNull: boolean): Held => js.hold(name, state, { dataType, nullable: mayBeNull });

  if (endsAtNull) {
    // The first NULL is the answer. Keeping it out of the state also lets V8 hold a number unboxed.
    const sawNull = js.let('saw null', js.isNull(initial));
    js.forEach(elements, (element, { stop }) => {
      if (initial.nullable) js.if(sawNull, stop);
      const merged = js.operand(js.apply(merge, current(false), element), () => {
        js.run`${sawNull} = true`;
        stop();
      });
      js.run`${state} = ${merged}`;
    });
    return js.hold('last', js.code`${sawNull} ? null : ${state}`, { dataType, nullable });
  }
  elements.each((element) => js.run`${state} = ${js.value(js.apply(merge, current(nullable), element))}`);
  return current(nullable);
}
