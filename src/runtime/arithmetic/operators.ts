// The binary operators for each family of types. None of them is given NULL, or zero as a divisor.
import { fitDecimal } from '../decimal/fit.js';
import { rescale } from '../decimal/scale.js';
import type { Long } from '../value.js';
import { integerOverflow } from './arithmetic-errors.js';
import { type EvalMode, refuse } from './eval-mode.js';
import { exactDifference, exactProduct, exactQuotient, exactRemainder, exactSum, roundedQuotient } from './exact.js';
import { fitsBits, type IntegerBits, wrapInteger } from './integers.js';

/** `/` of integers is `div`. `pmod` is the remainder that is not negative for a positive divisor. */
export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | 'div' | 'pmod';

export type BinaryKernel<Operand = Long> = (left: Operand, right: Operand) => Long | null;

/** Spark adds the divisor at the width of an INT or a BIGINT, and lets that wrap around. */
function positiveRemainder(dividend: Long, divisor: Long, bits?: IntegerBits): Long {
  const remainder = exactRemainder(dividend, divisor);
  if (remainder >= 0) return remainder;
  const raised = exactSum(remainder, divisor);
  return exactRemainder(bits === 32 || bits === 64 ? wrapInteger(raised, bits) : raised, divisor);
}

function exactOperator(operator: ArithmeticOperator, bits?: IntegerBits): (left: Long, right: Long) => Long {
  switch (operator) {
    case '+':
      return exactSum;
    case '-':
      return exactDifference;
    case '*':
      return exactProduct;
    case '%':
      return exactRemainder;
    case 'pmod':
      return (left: Long, right: Long): Long => positiveRemainder(left, right, bits);
    default:
      return exactQuotient;
  }
}

export function integerOperator(operator: ArithmeticOperator, bits: IntegerBits, mode: EvalMode): BinaryKernel {
  const compute = exactOperator(operator, bits);
  return (left: Long, right: Long): Long | null => {
    const result = compute(left, right);
    if (fitsBits(result, bits)) return result;
    return mode === 'legacy' ? wrapInteger(result, bits) : refuse(mode, integerOverflow, left, operator, right, bits);
  };
}

function floatingResult(left: number, operator: ArithmeticOperator, right: number, single: boolean): number {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '%':
      return left % right;
    case 'pmod': {
      const remainder = left % right;
      const raised = single ? Math.fround(remainder + right) : remainder + right;
      return remainder < 0 ? raised % right : remainder;
    }
    default:
      return left / right;
  }
}

/** `single` rounds to FLOAT. */
export function floatingOperator(operator: ArithmeticOperator, single: boolean): BinaryKernel {
  return (left: Long, right: Long): number => {
    const result = floatingResult(left as number, operator, right as number, single);
    return single ? Math.fround(result) : result;
  };
}

/** Gives the exact result, rounded half up to `scale`. */
function roundingOperator(
  operator: ArithmeticOperator,
  [leftScale, rightScale]: readonly number[],
  scale: number,
): (left: Long, right: Long) => Long {
  if (operator === '*') return (left, right) => rescale(exactProduct(left, right), scale - leftScale - rightScale);
  if (operator === '/' || operator === 'div') {
    const rounding = operator === '/' ? 'halfUp' : 'down';
    const raiseLeft = Math.max(scale - leftScale + rightScale, 0);
    const raiseRight = Math.max(leftScale - rightScale - scale, 0);
    return (left, right) => roundedQuotient(rescale(left, raiseLeft), rescale(right, raiseRight), rounding);
  }
  const compute = exactOperator(operator);
  const shared = Math.max(leftScale, rightScale);
  return (left, right) => {
    return rescale(compute(rescale(left, shared - leftScale), rescale(right, shared - rightScale)), scale - shared);
  };
}

/** The result of `div` is a BIGINT, which wraps around in every mode. */
export function decimalOperator(
  operator: ArithmeticOperator,
  operandScales: readonly number[],
  precision: number,
  scale: number,
  mode: EvalMode,
): BinaryKernel {
  const compute = roundingOperator(operator, operandScales, scale);
  return (left: Long, right: Long): Long | null => {
    const result = fitDecimal(compute(left, right), precision, scale, mode);
    return operator === 'div' && result !== null ? wrapInteger(result, 64) : result;
  };
}
