import type { ArrayValue } from '../../runtime/value.js';
import { define, type NodeConstructor } from '../../tree/definition/define.js';
import { type Expression, LambdaNode, VariableNode } from '../../tree/expression.js';
import type { Typing } from '../../tree/node.js';
import { ANY } from '../../types/expectation.js';
import { asNullable } from '../../types/nullability.js';
import { sameStructure, sameType } from '../../types/predicates.js';
import { ARRAY, coerceToArray } from '../array/array-rules.js';
import { describeTypes, elementOf, typeMismatch } from '../support/type-rules.js';
import { emitFold } from './emit-fold.js';

const result = new VariableNode('result');
const IDENTITY = new LambdaNode([result], result);

function stateOf([, start]: readonly Expression[]): Typing {
  return { dataType: asNullable(start.dataType), nullable: true };
}

export const ArrayAggregate: NodeConstructor = define({
  nodeName: 'ArrayAggregate',
  spark: ['aggregate', 'reduce'],
  summary: 'Folds the elements into a state, from the left, and gives the last state or what `finish` makes of it.',
  examples: [
    ['aggregate(array(2, 3, 4), 1, (product, x) -> product * x)', '24'],
    ['aggregate(array(2, 3, 4), 0, (sum, x) -> sum + x, sum -> sum / 2)', '4.5'],
  ],
  parameters: {
    array: ARRAY,
    start: ANY,
    merge: { type: ANY, lambda: { variables: (args) => [stateOf(args), elementOf(args[0])] } },
    finish: { type: ANY, lambda: { variables: (args) => [stateOf(args)] }, default: IDENTITY },
  },
  coerce: coerceToArray,
  check(call) {
    const [, start, merge] = call.args;
    if (merge.dataType.kind === 'void' || sameStructure(start.dataType, merge.dataType)) return;
    const types = `${describeTypes([start])}, but it gives ${describeTypes([merge])}`;
    throw typeMismatch(
      call,
      'UNEXPECTED_INPUT_TYPE',
      `needs \`merge\` to give the type of \`start\`, ${types}. Cast \`start\`.`,
    );
  },
  // Structs are keyed by field name, so a state whose fields are named otherwise has to be rebuilt.
  rewrite({ args }, analysis) {
    const [array, start, merge, finish] = args;
    if (sameType(start.dataType, merge.dataType)) return undefined;
    const body = analysis.cast(merge.children[0], stateOf(args).dataType);
    return ArrayAggregate(array, start, merge.withChildren([body]), finish);
  },
  returns: ({ args }) => args[3].dataType,
  nullable: ({ args }) => args[0].nullable || args[3].nullable,
  nulls: [0],
  canFail: false,

  eval({ args: [array, start, merge, finish] }, interpreter) {
    const evaluate = interpreter.evaluator<ArrayValue>(array);
    const initial = interpreter.evaluator(start);
    const step = interpreter.lambda(merge);
    const conclude = interpreter.lambda(finish);
    return (frame) => {
      const elements = evaluate(frame);
      if (elements === null) return null;
      let state = initial(frame);
      for (let i = 0; i < elements.length; i++) state = step(frame, state, elements[i]);
      return conclude(frame, state);
    };
  },

  emit({ args }, js) {
    const [array, start, merge, finish] = args;
    return js.value(js.apply(finish, emitFold(js, array, start, merge as LambdaNode)));
  },
});
