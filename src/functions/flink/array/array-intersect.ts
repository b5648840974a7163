import { distinctWhere } from '../../../runtime/array/sets.js';
import { signedIeeeKey } from '../../../runtime/flink/compare.js';
import { define } from '../../../tree/definition/define.js';
import { invoke } from '../../../tree/definition/invocation.js';
import { ArrayIntersect } from '../../array/array-intersect.js';
import { ARRAY } from '../../array/array-rules.js';
import { MERGING_ARRAYS } from './array-rules.js';
import { setOperationBody } from './set-operation.js';

export const FlinkArrayIntersect = define({
  nodeName: 'FlinkArrayIntersect',
  flink: ['array_intersect'],
  summary: 'The elements of the first array that are in the second too, without repeats.',
  examples: [['ARRAY_INTERSECT(ARRAY[7, 4, 7, 9], ARRAY[9, 7])', '[7, 9]']],
  parameters: { left: ARRAY, right: ARRAY },
  ...MERGING_ARRAYS,
  ...setOperationBody(ArrayIntersect, signedIeeeKey, ([left, right], keyOf) =>
    invoke(distinctWhere, left, right, true, keyOf),
  ),
});
