import { arraysOverlap } from '../../runtime/array/sets.js';
import { define } from '../../tree/definition/define.js';
import { invoke } from '../../tree/definition/invocation.js';
import { BOOLEAN } from '../../types/data-type.js';
import { emitSearch } from '../support/emit-decision.js';
import { elementOf } from '../support/type-rules.js';
import { setOf } from './emit-sets.js';
import { OF_TWO_ARRAYS } from './set-operation.js';

export const ArraysOverlap = define({
  ...OF_TWO_ARRAYS,
  nodeName: 'ArraysOverlap',
  spark: ['arrays_overlap'],
  summary: 'Whether the arrays share an element. NULL if they share none, but a NULL in one might be in the other.',
  examples: [
    ['arrays_overlap(array(7, 4), array(4, 9))', 'true'],
    ['arrays_overlap(array(7, NULL), array(9))', 'NULL'],
  ],
  returns: BOOLEAN,
  nullable: ({ args }) => args.some((arg) => arg.nullable || elementOf(arg).nullable),
  kernel: ({ args: [left, right] }) => invoke(arraysOverlap, left, right),

  branch({ args: [left, right] }, js, exits) {
    const elements = js.elements(left);
    const others = setOf(js, right);
    const othersHaveNull = elementOf(right).nullable && js.let('others have null', false);
    if (othersHaveNull) {
      const nullElement = js.hold('null', null, elementOf(right));
      js.block((done) =>
        others.ifHas(nullElement, () => {
          js.run`${othersHaveNull} = true`;
          done();
        }),
      );
    }
    emitSearch(js, elements, true, exits, (element, { decided, unknown }) =>
      js.if(others.hasAny, () => {
        others.ifHas(js.notNull(element, unknown), decided);
        if (othersHaveNull) js.if(othersHaveNull, unknown);
      }),
    );
  },
});
