// Arithmetic on integers of any size in the form of a Long. It is what BIGINT and DECIMAL are both built on.
import { type Long, toLong } from '../value.js';

export function exactSum(left: Long, right: Long): Long {
  if (typeof left === 'number' && typeof right === 'number') {
    const sum = left + right;
    if (Math.abs(sum) <= Number.MAX_SAFE_INTEGER) return sum;
  }
  return toLong(BigInt(left) + BigInt(right));
}

export function exactNegation(value: Long): Long {
  return typeof value === 'number' ? 0 - value : -value;
}

export function exactDifference(left: Long, right: Long): Long {
  return exactSum(left, exactNegation(right));
}

export function exactMagnitude(value: Long): Long {
  return value < 0 ? -value : value;
}

export function exactProduct(left: Long, right: Long): Long {
  if (typeof left === 'number' && typeof right === 'number') {
    // Adding zero turns -0 into 0.
    const product = left * right + 0;
    if (Math.abs(product) <= Number.MAX_SAFE_INTEGER) return product;
  }
  return toLong(BigInt(left) * BigInt(right));
}

/** Rounded towards zero. The divisor is not zero. */
export function exactQuotient(dividend: Long, divisor: Long): Long {
  if (typeof dividend === 'number' && typeof divisor === 'number') return Math.trunc(dividend / divisor) + 0;
  return toLong(BigInt(dividend) / BigInt(divisor));
}

/** It has the sign of the dividend. The divisor is not zero. */
export function exactRemainder(dividend: Long, divisor: Long): Long {
  if (typeof dividend === 'number' && typeof divisor === 'number') return (dividend % divisor) + 0;
  return toLong(BigInt(dividend) % BigInt(divisor));
}

/** `halfUp` takes a tie away from zero, and `down` is towards zero. */
export type Rounding = 'halfUp' | 'halfEven' | 'ceiling' | 'floor' | 'down';

/** Below this, a number holds every multiple of one half. It is 2 to the power of 52. */
const EXACT_IN_HALVES = 4_503_599_627_370_496;

/** The divisor is not zero. */
export function roundedQuotient(dividend: Long, divisor: Long, rounding: Rounding): Long {
  if (rounding === 'halfUp' && typeof dividend === 'number' && typeof divisor === 'number') {
    const half = Math.abs(divisor) / 2;
    const shifted = dividend < 0 ? dividend - half : dividend + half;
    if (Math.abs(shifted) < EXACT_IN_HALVES) return Math.trunc(shifted / divisor) + 0;
  }
  return roundedLongQuotient(dividend, divisor, rounding);
}

function roundedLongQuotient(dividend: Long, divisor: Long, rounding: Rounding): Long {
  const quotient = exactQuotient(dividend, divisor);
  if (rounding === 'down') return quotient;
  const remainder = exactDifference(dividend, exactProduct(quotient, divisor));
  if (remainder === 0) return quotient;
  const negative = dividend < 0 !== divisor < 0;
  const outward = negative ? -1 : 1;
  if (rounding === 'ceiling') return negative ? quotient : exactSum(quotient, outward);
  if (rounding === 'floor') return negative ? exactSum(quotient, outward) : quotient;
  const twice = exactMagnitude(exactSum(remainder, remainder));
  const whole = exactMagnitude(divisor);
  const stays = twice < whole || (twice === whole && rounding === 'halfEven' && exactRemainder(quotient, 2) === 0);
  return stays ? quotient : exactSum(quotient, outward);
}
