import { Size } from '../../functions/array/size.js';
import { EqualTo } from '../../functions/comparison/equal-to.js';
import { GreaterThan } from '../../functions/comparison/greater-than.js';
import { GreaterThanOrEqual } from '../../functions/comparison/greater-than-or-equal.js';
import { ArrayExists } from '../../functions/lambda/array-exists.js';
import { Not } from '../../functions/logic/not.js';
import { isLiteral, LambdaNode, LiteralNode, VariableNode } from '../../tree/expression.js';
import type { Rule } from '../../tree/rule.js';
import { BOOLEAN } from '../../types/data-type.js';
import { callRule } from '../call-rule.js';

/** Asks whether a computed array has an element, and not how many, so that its loop can stop at the first. */
export const TestEmptiness: Rule = callRule('TestEmptiness', (call) => {
  const asksForNone = EqualTo.is(call);
  if (!asksForNone && !GreaterThan.is(call) && !GreaterThanOrEqual.is(call)) return undefined;
  const [size, bound] = call.args;
  if (!Size.is(size) || size.options.legacySizeOfNull) return undefined;
  const [array] = size.args;
  const isComputed = array.kind === 'call' && array.dataType.kind === 'array';
  if (!isComputed || !isLiteral(bound, GreaterThanOrEqual.is(call) ? 1 : 0)) return undefined;
  const hasAny = ArrayExists(array, new LambdaNode([new VariableNode('element')], new LiteralNode(true, BOOLEAN)));
  return asksForNone ? Not(hasAny) : hasAny;
});
