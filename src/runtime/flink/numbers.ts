import type { Rounding } from '../arithmetic/exact.js';
import type { IntegerBits } from '../arithmetic/integers.js';
import type { BinaryKernel } from '../arithmetic/operators.js';
import { nearestFloat } from '../cast/nearest-float.js';
import { fitDecimal } from '../decimal/fit.js';
import { rescale } from '../decimal/scale.js';
import { signum } from '../math/elementary.js';
import { roundDecimal, roundDouble, roundedNumeral, roundInteger } from '../math/rounding.js';
import type { Long } from '../value.js';
import { requireFinite } from './convert.js';

export function applyDivision(
  divide: BinaryKernel,
  dividend: Long,
  divisor: Long,
  zeroError?: () => Error,
): Long | null {
  if (divisor === 0 && zeroError) throw zeroError();
  return divide(dividend, divisor);
}

// Outside their domain these give NaN or an infinity, where Spark's give NULL.

export function plainLog(x: number): number {
  return Math.log(x);
}

export function plainLog2(x: number): number {
  return Math.log(x) / Math.LN2;
}

export function plainLog10(x: number): number {
  return Math.log10(x);
}

export function plainLogToBase(base: number, x: number): number {
  return Math.log(x) / Math.log(base);
}

export function plainAtan2(y: number, x: number): number {
  return Math.atan2(y, x);
}

/** Flink's SQRT is POWER(x, 0.5), which is not negative even for -0.0 and -Infinity. */
export function halfPower(x: number): number {
  return x === -Infinity ? Infinity : Math.sqrt(x) + 0;
}

export function decimalSign(unscaled: Long, precision: number, scale: number): Long | null {
  return fitDecimal(rescale(signum(unscaled), scale), precision, scale, 'ansi');
}

export function wholeDouble(value: number, rounding: 'ceiling' | 'floor'): number {
  return rounding === 'ceiling' ? Math.ceil(value) : Math.floor(value);
}

export function roundWrapping(value: Long, places: number, rounding: Rounding, bits: IntegerBits): Long {
  return roundInteger(value, Math.min(places, 0), rounding, bits, false);
}

/** The result is of the given type, whatever the places are. */
export function roundAtScale(
  unscaled: Long,
  places: number,
  rounding: Rounding,
  scale: number,
  precision: number,
  resultScale: number,
): Long | null {
  const kept = Math.min(places, scale);
  const rounded = rescale(roundDecimal(unscaled, scale, kept, rounding), resultScale - Math.max(kept, 0));
  return fitDecimal(rounded, precision, resultScale, 'ansi');
}

/** By way of a DECIMAL, so NaN and the infinities are refused, and the result is never -0.0. */
export function roundFinite(value: number, places: number, rounding: 'halfUp' | 'down', single: boolean): number {
  requireFinite(value);
  const rounded =
    rounding === 'down' ? Number(roundedNumeral(value, places, rounding)) : roundDouble(value, places, rounding);
  return single ? nearestFloat(rounded, rounded) : rounded;
}
