import { makeStruct } from '../../runtime/value.js';
import type { Evaluator, Interpreter } from '../../tree/definition/evaluator.js';
import type { Expression } from '../../tree/expression.js';

/** Makes a new object of the values, each under its key. */
export function structEvaluator(
  interpreter: Interpreter,
  keys: readonly string[],
  values: readonly Expression[],
): Evaluator {
  const fields = values.map((value) => interpreter.evaluator(value));
  return (frame) => {
    const given = fields.map((field) => field(frame));
    return makeStruct(keys, given);
  };
}
