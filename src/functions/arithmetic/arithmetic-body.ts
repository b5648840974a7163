// How an operation runs, whatever dialect it comes from.
import { divisionByZero, remainderByZero } from '../../runtime/arithmetic/arithmetic-errors.js';
import type { Long } from '../../runtime/value.js';
import type { CallSite, Definition } from '../../tree/definition/definition.js';
import { prepare } from '../../tree/definition/prepare.js';
import { emitOperation } from './emit-operation.js';
import { canOverflow, kernelOf, type Operation } from './operation.js';

type OperationOf<Own> = (call: CallSite<Own>) => Operation;
type Body<Own> = Pick<Definition<Own>, 'nulls' | 'canFail' | 'alwaysEvaluates' | 'eval' | 'emit'>;

/** For `+`, `-` and `*`. */
export function arithmeticBody<Own>(operationOf: OperationOf<Own>): Body<Own> {
  return {
    canFail(call) {
      const operation = operationOf(call);
      return operation.mode === 'ansi' && canOverflow(operation);
    },
    eval(call, interpreter) {
      const operate = prepare(kernelOf(operationOf(call)));
      const [first, second] = call.args.map((arg) => interpreter.evaluator<Long>(arg));
      return (frame) => {
        const left = first(frame);
        const right = left === null ? null : second(frame);
        if (left === null || right === null) return null;
        try {
          return operate(left, right);
        } catch (error) {
          throw interpreter.locate(error);
        }
      };
    },
    emit: (call, js) => emitOperation(js, operationOf(call), js.operand(call.args[0]), js.operand(call.args[1])),
  };
}

export function canDivideByZero({ right }: Operation): boolean {
  return right.kind !== 'literal' || right.value === 0;
}

function zeroError({ operator }: Operation): () => Error {
  return operator === '%' || operator === 'pmod' ? remainderByZero : divisionByZero;
}

/**
 * For Spark's quotients and remainders. The divisor is evaluated first. Where zero gives NULL, the dividend is then
 * skipped. Where it is an error, a NULL dividend comes before it.
 */
export function divisionBody<Own>(operationOf: OperationOf<Own>): Body<Own> {
  return {
    nulls: 'handle',
    alwaysEvaluates: ({ args }) => [args[1]],
    canFail(call) {
      const operation = operationOf(call);
      return operation.mode === 'ansi' && (canDivideByZero(operation) || canOverflow(operation));
    },
    eval(call, interpreter) {
      const operation = operationOf(call);
      const divide = prepare(kernelOf(operation));
      const [left, right] = call.args.map((arg) => interpreter.evaluator<Long>(arg));
      return (frame) => {
        const divisor = right(frame);
        if (divisor === null || (divisor === 0 && operation.mode !== 'ansi')) return null;
        const dividend = left(frame);
        if (dividend === null) return null;
        try {
          if (divisor === 0) throw zeroError(operation)();
          return divide(dividend, divisor);
        } catch (error) {
          throw interpreter.locate(error);
        }
      };
    },
    emit(call, js) {
      const operation = operationOf(call);
      const divisor = js.operand(operation.right);
      const checksZero = canDivideByZero(operation);
      if (checksZero && operation.mode !== 'ansi') js.if(js.code`${divisor} === 0`, js.returnNull);
      const dividend = js.operand(operation.left);
      if (checksZero && operation.mode === 'ansi') {
        js.if(js.code`${divisor} === 0`, () => js.fail(zeroError(operation)));
      }
      return emitOperation(js, operation, dividend, divisor);
    },
  };
}
