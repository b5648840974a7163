import { distinctElements } from '../../../runtime/array/sets.js';
import { ieeeKey } from '../../../runtime/flink/compare.js';
import { define } from '../../../tree/definition/define.js';
import { invoke } from '../../../tree/definition/invocation.js';
import { ArrayDistinct } from '../../array/array-distinct.js';
import { ARRAY } from '../../array/array-rules.js';
import { firstArgumentType } from '../../support/type-rules.js';
import { setOperationBody } from './set-operation.js';

export const FlinkArrayDistinct = define({
  nodeName: 'FlinkArrayDistinct',
  flink: ['array_distinct'],
  summary: 'The array without repeats, in the order of first appearance. NaN is never a repeat.',
  examples: [['ARRAY_DISTINCT(ARRAY[7, NULL, 7, 4, NULL])', '[7, NULL, 4]']],
  parameters: { array: ARRAY },
  returns: firstArgumentType,
  ...setOperationBody(ArrayDistinct, ieeeKey, ([array], keyOf) => invoke(distinctElements, array, keyOf)),
});
