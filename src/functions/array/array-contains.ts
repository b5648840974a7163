import { arrayContains } from '../../runtime/array/search.js';
import { constantOf } from '../../tree/constants.js';
import { define } from '../../tree/definition/define.js';
import { invoke } from '../../tree/definition/invocation.js';
import { SPARK_LEGACY_COERCION } from '../../types/coercion/spark-legacy.js';
import { BOOLEAN } from '../../types/data-type.js';
import { comparatorOf } from '../../values/ordering.js';
import { emitAmong } from '../support/emit-among.js';
import { emitEquals } from '../support/emit-comparison.js';
import { emitDecision, emitSearch } from '../support/emit-decision.js';
import { elementOf, typeMismatch } from '../support/type-rules.js';
import { ARRAY, coerceArrayAndElement, ELEMENT, requireOrderableElements } from './array-rules.js';

export const ArrayContains = define({
  nodeName: 'ArrayContains',
  spark: ['array_contains'],
  summary: 'Whether the array has the value. NULL if it does not, but has a NULL.',
  examples: [
    ["array_contains(array('ash', 'elm'), 'elm')", 'true'],
    ["array_contains(array('ash', NULL), 'elm')", 'NULL'],
  ],
  parameters: { array: ARRAY, value: ELEMENT },
  coerce(call, analysis) {
    if (call.args.every((arg) => arg.dataType.kind !== 'void')) {
      return coerceArrayAndElement(call, analysis, (...types) => SPARK_LEGACY_COERCION.commonTypeWithoutStrings(types));
    }
    throw typeMismatch(
      call,
      'NULL_TYPE',
      'cannot take a bare NULL. To look for NULLs, use exists(array, x -> x IS NULL).',
    );
  },
  check: requireOrderableElements,
  returns: BOOLEAN,
  nullable: ({ args: [array, value] }) => array.nullable || value.nullable || elementOf(array).nullable,
  canFail: false,
  kernel: ({ args: [array, value] }) => invoke(arrayContains, array, value, comparatorOf(value.dataType)),

  branch({ args: [array, value] }, js, exits) {
    const constants = constantOf(array);
    if (Array.isArray(constants)) {
      emitDecision(js, true, exits, (decided, noteUnknown) => {
        js.if(emitAmong(js, js.operand(value), constants), decided);
        if (constants.includes(null)) noteUnknown?.();
      });
      return;
    }
    const elements = js.elements(array);
    const wanted = js.operand(value);
    emitSearch(js, elements, true, exits, (element, { decided, unknown }) =>
      js.if(emitEquals(js, js.notNull(element, unknown), wanted), decided),
    );
  },
});
