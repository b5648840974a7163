import type { Emitter, Held } from '../../tree/definition/emitter.js';
import { type Expression, type LambdaNode, VariableNode } from '../../tree/expression.js';
import { staysNull } from '../../tree/facts.js';

/** Spark types the state as nullable, but if it starts present and `merge` keeps it so, it needs no checks. */
function staysPresent(start: Expression, { variables: [state], body }: LambdaNode): boolean {
  const present = new VariableNode(state.name, { dataType: state.dataType, nullable: false }, state.id);
  const assumed = body.transformUp((node) => (node.kind === 'variable' && node.id === state.id ? present : undefined));
  return !start.nullable && !assumed.nullable;
}

/** The loop of `aggregate`, which gives the last state. */
export function emitFold(js: Emitter, array: Expression, start: Expression, merge: LambdaNode): Held {
  const [{ name, id, dataType }] = merge.variables;
  const elements = js.elements(array);
  const initial = js.value(start);
  const nullable = !staysPresent(start, merge);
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
