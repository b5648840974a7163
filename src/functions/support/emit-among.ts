import { primitiveSet } from '../../runtime/array/sets.js';
import type { ArrayValue } from '../../runtime/value.js';
import { indexValues } from '../../runtime/values/value-index.js';
import type { Code, Emitter, Held } from '../../tree/definition/emitter.js';
import { invoke } from '../../tree/definition/invocation.js';
import { LiteralNode } from '../../tree/expression.js';
import { isPrimitive } from '../../types/predicates.js';
import { emitEquals } from './emit-comparison.js';
import { anyOf } from './emit-decision.js';

/** Up to this many constants, a chain of comparisons is faster than a Set. */
const LONGEST_CHAIN = 10;

/** Whether a value that is not NULL equals one of the constants. */
export function emitAmong(js: Emitter, value: Held, constants: ArrayValue): Code {
  const { dataType } = value;
  const present = constants.filter((constant) => constant !== null);
  if (present.length === 0) return js.code`false`;
  if (!isPrimitive(dataType)) return js.code`${invoke(indexValues, present)}.has(${value})`;
  if (present.length > LONGEST_CHAIN) return js.code`${invoke(primitiveSet, present)}.has(${value})`;
  const tests = present.map((constant) => emitEquals(js, value, js.value(new LiteralNode(constant, dataType))));
  return anyOf(js, tests);
}
