import { constantOf } from '../../tree/constants.js';
import type { Analysis } from '../../tree/definition/analysis.js';
import { define } from '../../tree/definition/define.js';
import type { CallSite } from '../../tree/definition/definition.js';
import { type Expression, LiteralNode } from '../../tree/expression.js';
import { STRING, StructType } from '../../types/data-type.js';
import { ANY } from '../../types/expectation.js';
import { fieldKeys } from '../../values/ordering.js';
import { unzipPairs, zipPairs } from '../support/pairs.js';
import { structEvaluator } from '../support/struct-evaluator.js';
import { typeMismatch } from '../support/type-rules.js';

function constantName(call: CallSite, name: Expression, analysis: Analysis): LiteralNode {
  const folded = name.dataType.kind === 'string' ? analysis.fold(name) : undefined;
  if (folded === undefined) {
    const detail = 'needs a constant STRING for the name of each field, which comes before its value.';
    throw typeMismatch(call, 'CREATE_NAMED_STRUCT_WITHOUT_FOLDABLE_STRING', detail);
  }
  if (folded.value === null) throw typeMismatch(call, 'UNEXPECTED_NULL', 'cannot have NULL as the name of a field.');
  return folded;
}

export const CreateNamedStruct = define({
  nodeName: 'CreateNamedStruct',
  spark: ['named_struct'],
  summary: 'A struct of the given names and values, which come in turn.',
  examples: [["named_struct('city', 'Oslo', 'zone', 4)", '{Oslo, 4}']],
  parameters: { namesAndValues: { type: ANY, optional: true, rest: true } },
  coerce(call, analysis) {
    const [names, values] = unzipPairs(call);
    const folded = names.map((name) => constantName(call, name, analysis));
    return zipPairs(folded, values);
  },
  returns(call) {
    const [names, values] = unzipPairs(call);
    const nameAt = (i: number): string => String(constantOf(names[i]));
    return new StructType(values.map(({ dataType, nullable }, i) => ({ name: nameAt(i), dataType, nullable })));
  },
  nullable: false,
  nulls: 'handle',
  canFail: false,
  eval(call, interpreter) {
    const keys = fieldKeys(call.dataType as StructType);
    const [, values] = unzipPairs(call);
    return structEvaluator(interpreter, keys, values);
  },
  emit(call, js) {
    const keys = fieldKeys(call.dataType as StructType);
    const [, values] = unzipPairs(call);
    return js.object(keys, (i) => js.value(values[i]));
  },
});

/** The tree for a struct of these values, each named by `nameOf`. An alias has then served its purpose. */
export function structOf(values: readonly Expression[], nameOf: (value: Expression, i: number) => string): Expression {
  const names = values.map((value, i) => new LiteralNode(nameOf(value, i), STRING));
  const bare = values.map((value) => (value.kind === 'alias' ? value.child : value));
  return CreateNamedStruct(zipPairs(names, bare));
}
