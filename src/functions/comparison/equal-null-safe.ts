import { equalNullSafe } from '../../runtime/values/comparison.js';
import { define } from '../../tree/definition/define.js';
import { invoke } from '../../tree/definition/invocation.js';
import { BOOLEAN } from '../../types/data-type.js';
import { ANY } from '../../types/expectation.js';
import { isPrimitive } from '../../types/predicates.js';
import { comparatorOf } from '../../values/ordering.js';
import { emitEquals } from '../support/emit-comparison.js';
import { coerceComparands } from './comparands.js';

export const EqualNullSafe = define({
  nodeName: 'EqualNullSafe',
  spark: ['<=>', 'equal_null'],
  summary: 'Tests whether two values are equal or both NULL, and is never NULL itself.',
  examples: [
    ['NULL <=> NULL', 'true'],
    ['equal_null(6, NULL)', 'false'],
  ],
  parameters: { left: ANY, right: ANY },
  coerce: (call, analysis) => coerceComparands(call, '=', analysis),
  returns: BOOLEAN,
  nullable: false,
  nulls: 'handle',
  canFail: false,
  kernel: ({ args: [left, right] }) => invoke(equalNullSafe, left, right, comparatorOf(left.dataType)),
  inlines: ({ args }) => isPrimitive(args[0].dataType),
  emit({ args }, js) {
    const [left, right] = args.map((arg) => js.value(arg));
    // `===` would be right for NULL too, but V8 makes it a call once it has seen NULL there.
    const equal = emitEquals(js, left, right);
    const whenPresent = right.nullable ? js.code`${right} !== null && ${equal}` : equal;
    if (!left.nullable) return whenPresent;
    return right.nullable
      ? js.code`${left} === null ? ${right} === null : ${whenPresent}`
      : js.code`${left} !== null && ${equal}`;
  },
});
