import { define } from '../../tree/definition/define.js';
import { BOOLEAN } from '../../types/data-type.js';
import { ANY } from '../../types/expectation.js';
import { groupKey, groupKeys } from './create-group.js';

export const UpdateState = define({
  nodeName: 'UpdateState',
  summary: "Computes the next value of each slot of a group's state, and then overwrites them all.",
  parameters: { values: { type: ANY, optional: true, rest: true } },
  returns: BOOLEAN,
  nullable: false,
  nulls: 'handle',
  nondeterministic: true,

  eval({ args }, interpreter) {
    const updates = args.map((arg) => interpreter.evaluator(arg));
    const keys = groupKeys(args);
    const stateOf = interpreter.state();
    return (frame) => {
      const values = updates.map((update) => update(frame));
      const state = stateOf(frame);
      for (let i = 0; i < values.length; i++) state[keys[i]] = values[i];
      return true;
    };
  },

  emit({ args }, js) {
    const values = args.map((arg) => js.value(arg));
    for (const [i, value] of values.entries()) js.run`${js.state()}[${groupKey(i)}] = ${value}`;
    return js.code`true`;
  },
});
