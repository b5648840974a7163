import { EqualTo } from '../../src/functions/comparison/equal-to.js';
import { In } from '../../src/functions/comparison/in.js';
import { GetStructField } from '../../src/functions/struct/get-struct-field.js';
import type { BranchExits } from '../../src/tree/definition/emitter.js';
import type { Expression } from '../../src/tree/expression.js';
import { hasEffects } from '../../src/tree/facts.js';
import { isFloating, isInt32 } from '../../src/types/predicates.js';
import { lowerBindings } from './bindings.js';
import type { Context } from './context.js';
import type { CallEmitter } from './emitter.js';
import { inlineFormsOf } from './values.js';

const LARGEST_CHEAP_TEST = 8;

/** A literal, a column, a variable that has its value already, or a field of one. */
function isAtHand(tree: Expression, context: Context): boolean {
  if (GetStructField.is(tree)) return isAtHand(tree.args[0], context);
  if (tree.kind === 'variable') return !context.lazyVariables.has(tree.id);
  return tree.kind === 'literal' || tree.kind === 'attribute';
}

function isCheap(tree: Expression, context: Context): boolean {
  const { dataType, children } = tree;
  if (!isInt32(dataType) && !isFloating(dataType) && dataType.kind !== 'boolean') return false;
  if (isAtHand(tree, context)) return true;
  const { emit, choose, branch } = inlineFormsOf(tree);
  if (branch || !(emit || choose)) return false;
  const equatesTexts = (EqualTo.is(tree) || In.is(tree)) && children[0].dataType.kind === 'string';
  return children.every((child) => (equatesTexts ? isAtHand(child, context) : isCheap(child, context)));
}

export function isCheapTest(condition: Expression, context: Context): boolean {
  return condition.size <= LARGEST_CHEAP_TEST && !hasEffects(condition) && isCheap(condition, context);
}

/** Lowers a condition to jumps, so that three-valued logic needs no variables. */
export function lowerBranch(js: CallEmitter, condition: Expression, exits: BranchExits): void {
  if (condition.kind === 'let') {
    lowerBranch(js, lowerBindings(js, condition), exits);
    return;
  }
  js.block((fallThrough) => {
    const onNull = exits.null ?? fallThrough;
    const { branch } = inlineFormsOf(condition);
    if (branch && condition.kind === 'call') {
      branch(condition, js.forCall(condition, onNull), exits);
      return;
    }
    js.jumpOn(js.operand(condition, onNull), exits);
  });
}
