import { concatArrays } from '../../../runtime/array/build.js';
import { distinctElements } from '../../../runtime/array/sets.js';
import { ieeeKey } from '../../../runtime/flink/compare.js';
import { define } from '../../../tree/definition/define.js';
import { invoke } from '../../../tree/definition/invocation.js';
import { ARRAY } from '../../array/array-rules.js';
import { ArrayUnion } from '../../array/array-union.js';
import { MERGING_ARRAYS } from './array-rules.js';
import { setOperationBody } from './set-operation.js';

export const FlinkArrayUnion = define({
  nodeName: 'FlinkArrayUnion',
  flink: ['array_union'],
  summary: 'The elements that are in either array, without repeats.',
  examples: [['ARRAY_UNION(ARRAY[7, 4, 7], ARRAY[4, 9])', '[7, 4, 9]']],
  parameters: { left: ARRAY, right: ARRAY },
  ...MERGING_ARRAYS,
  ...setOperationBody(ArrayUnion, ieeeKey, (arrays, keyOf) =>
    invoke(distinctElements, invoke(concatArrays, arrays), keyOf),
  ),
});
