import { define } from '../../tree/definition/define.js';
import { ANY } from '../../types/expectation.js';
import { castToCommonType, mergedType } from '../support/type-rules.js';

export const Coalesce = define({
  nodeName: 'Coalesce',
  spark: ['coalesce'],
  summary: 'The first value that is not NULL.',
  examples: [['coalesce(NULL, 8, 9)', '8']],
  parameters: { values: { type: ANY, rest: true } },
  coerce: (call, analysis) => castToCommonType(call, call.args, analysis),
  returns: ({ args }) => mergedType(args),
  nullable: ({ args }) => args.every((arg) => arg.nullable),
  nulls: 'handle',
  canFail: false,
  alwaysEvaluates: ({ args }) => [args[0]],

  eval({ args }, interpreter) {
    const candidates = args.map((arg) => interpreter.evaluator(arg));
    return (frame) => {
      for (let i = 0; i < candidates.length; i++) {
        const value = candidates[i](frame);
        if (value !== null) return value;
      }
      return null;
    };
  },

  choose({ args }, js, deliver) {
    for (const arg of args.slice(0, -1)) js.block((next) => deliver(arg, next));
    deliver(args[args.length - 1]);
  },
});
