import type { ArrayValue } from '../../runtime/value.js';
import { define, type NodeConstructor } from '../../tree/definition/define.js';
import type { Naming } from '../../tree/definition/definition.js';
import { BOOLEAN } from '../../types/data-type.js';
import { ARRAY, coerceToArray } from '../array/array-rules.js';
import { emitSearch } from '../support/emit-decision.js';
import { anyArgumentIsNullable } from '../support/type-rules.js';
import { OF_ELEMENT } from './element-lambda.js';

/** `exists` or `forall`. The first element for which the lambda is `decisive` settles it. */
export function defineQuantifier(decisive: boolean, naming: Naming): NodeConstructor {
  return define({
    ...naming,
    parameters: { array: ARRAY, predicate: { type: BOOLEAN, exact: true, lambda: OF_ELEMENT } },
    coerce: coerceToArray,
    returns: BOOLEAN,
    nullable: anyArgumentIsNullable,
    canFail: false,

    eval({ args: [array, predicate] }, interpreter) {
      const evaluate = interpreter.evaluator<ArrayValue>(array);
      const test = interpreter.lambda(predicate);
      return (frame) => {
        const elements = evaluate(frame);
        if (elements === null) return null;
        let result: boolean | null = !decisive;
        for (let i = 0; i < elements.length; i++) {
          const outcome = test(frame, elements[i]);
          if (outcome === decisive) return decisive;
          if (outcome === null) result = null;
        }
        return result;
      };
    },

    branch: ({ args: [array, predicate] }, js, exits) =>
      emitSearch(js, js.elements(array), decisive, exits, (element, { decided, unknown }) =>
        js.branch(js.apply(predicate, element), { [`${decisive}`]: decided, null: unknown }),
      ),
  });
}
