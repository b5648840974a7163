import type { Analysis } from '../../tree/definition/analysis.js';
import { define, type NodeConstructor } from '../../tree/definition/define.js';
import type { CallSite, Naming } from '../../tree/definition/definition.js';
import type { Expression } from '../../tree/expression.js';
import { BOOLEAN } from '../../types/data-type.js';
import { describeTypes, typeMismatch } from '../support/type-rules.js';
import { emitJunction } from './emit-junction.js';

/** As with any binary operator, the first two operands must meet by themselves: `'true' AND 'true'` is refused. */
function coerceOperands(call: CallSite, { coercion }: Analysis): readonly Expression[] {
  const [left, right] = call.args.map((arg) => arg.dataType);
  const meet = right === undefined || left.kind !== right.kind || left.kind === 'boolean' || left.kind === 'void';
  if (meet && call.args.every((arg) => coercion.implicitCast(arg.dataType, BOOLEAN))) return call.args;
  const detail = `needs BOOLEAN operands, but got ${describeTypes(call.args)}. Compare the others with something.`;
  throw typeMismatch(call, meet ? 'BINARY_OP_DIFF_TYPES' : 'BINARY_OP_WRONG_TYPE', detail);
}

/** AND or OR, over any number of operands. The first that is `decisive` settles it, and the rest are not evaluated. */
export function defineJunction(decisive: boolean, naming: Naming): NodeConstructor {
  return define({
    ...naming,
    parameters: { first: BOOLEAN, others: { type: BOOLEAN, rest: true } },
    coerce: coerceOperands,
    returns: BOOLEAN,
    nulls: 'handle',
    canFail: false,
    alwaysEvaluates: ({ args }) => [args[0]],

    eval({ args }, interpreter) {
      const operands = args.map((arg) => interpreter.evaluator(arg));
      return (frame) => {
        let result: boolean | null = !decisive;
        for (let i = 0; i < operands.length; i++) {
          const value = operands[i](frame);
          if (value === decisive) return decisive;
          if (value === null) result = null;
        }
        return result;
      };
    },

    branch: ({ args }, js, exits) => emitJunction(js, decisive, args, exits),
  });
}
