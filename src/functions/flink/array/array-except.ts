import { distinctWhere } from '../../../runtime/array/sets.js';
import { signedIeeeKey } from '../../../runtime/flink/compare.js';
import { define } from '../../../tree/definition/define.js';
import { invoke } from '../../../tree/definition/invocation.js';
import { ArrayExcept } from '../../array/array-except.js';
import { ARRAY } from '../../array/array-rules.js';
import { MERGING_ARRAYS } from './array-rules.js';
import { setOperationBody } from './set-operation.js';

export const FlinkArrayExcept = define({
  nodeName: 'FlinkArrayExcept',
  flink: ['array_except'],
  summary: 'The elements of the first array that are not in the second, without repeats.',
  examples: [['ARRAY_EXCEPT(ARRAY[7, 4, 7, 9], ARRAY[9])', '[7, 4]']],
  parameters: { left: ARRAY, right: ARRAY },
  ...MERGING_ARRAYS,
  ...setOperationBody(ArrayExcept, signedIeeeKey, ([left, right], keyOf) =>
    invoke(distinctWhere, left, right, false, keyOf),
  ),
});
