import { define } from '../../tree/definition/define.js';
import { ANY } from '../../types/expectation.js';
import { structEvaluator } from '../support/struct-evaluator.js';
import { OPAQUE_STATE } from './accumulate.js';

/** A group is an object, whose fields V8 reaches sooner than the elements of an array. */
export function groupKey(place: number): string {
  return `f${place}`;
}

export function groupKeys(values: readonly unknown[]): string[] {
  return values.map((_, place) => groupKey(place));
}

export const CreateGroup = define({
  nodeName: 'CreateGroup',
  summary: 'A new group of an aggregation: the first values of its state, and then its keys.',
  parameters: { values: { type: ANY, optional: true, rest: true } },
  returns: OPAQUE_STATE.dataType,
  nullable: false,
  nulls: 'handle',
  canFail: false,
  // It will be changed, so it must never be folded into a literal.
  nondeterministic: true,
  eval: ({ args }, interpreter) => structEvaluator(interpreter, groupKeys(args), args),
  emit: ({ args }, js) => js.object(groupKeys(args), (i) => js.value(args[i])),
});
