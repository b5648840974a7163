import { divisionByZero, remainderByZero } from '../../../runtime/arithmetic/arithmetic-errors.js';
import type { EvalMode } from '../../../runtime/arithmetic/eval-mode.js';
import { applyDivision } from '../../../runtime/flink/numbers.js';
import type { Analysis } from '../../../tree/definition/analysis.js';
import { define, type NodeConstructor } from '../../../tree/definition/define.js';
import type { CallSite, Definition, Naming } from '../../../tree/definition/definition.js';
import { invoke } from '../../../tree/definition/invocation.js';
import type { Expression } from '../../../tree/expression.js';
import { flinkDecimalOf } from '../../../types/coercion/flink.js';
import { INT } from '../../../types/data-type.js';
import { NUMERIC } from '../../../types/expectation.js';
import { isFloating, isNumeric } from '../../../types/predicates.js';
import { arithmeticBody, canDivideByZero } from '../../arithmetic/arithmetic-body.js';
import { emitOperation } from '../../arithmetic/emit-operation.js';
import { canOverflow, kernelOf, type Operation } from '../../arithmetic/operation.js';
import { computedType } from '../../arithmetic/result-type.js';
import { castAll } from '../../support/binary-operands.js';
import { anyArgumentIsNullable, describeTypes, typeMismatch } from '../../support/type-rules.js';

type Operator = '+' | '-' | '*' | '/' | '%';

export interface FlinkArithmeticOptions {
  /**
   * Flink makes NULL of a DECIMAL that overflows, and then fails if the type forbids NULL. The analyser settles which
   * it is, because the optimiser may later learn that an operand is not NULL.
   */
  readonly overflow?: EvalMode;
}

/** Both get one type, or each its own DECIMAL. */
function coerceNumbers(call: CallSite, analysis: Analysis): readonly Expression[] {
  const found = analysis.coercion.commonType(call.args.map((arg) => arg.dataType));
  const common = found?.kind === 'void' ? INT : found;
  if (common === undefined || !isNumeric(common)) {
    throw typeMismatch(
      call,
      'BINARY_OP_WRONG_TYPE',
      `needs two numbers, but got ${describeTypes(call.args)}. Cast them.`,
    );
  }
  if (common.kind !== 'decimal') return castAll(call.args, common, analysis);
  return call.args.map((arg) =>
    analysis.cast(arg, arg.dataType.kind === 'void' ? common : flinkDecimalOf(arg.dataType)),
  );
}

type OperationOf = (call: CallSite<FlinkArithmeticOptions>) => Operation;
type Body = Pick<Definition<FlinkArithmeticOptions>, 'canFail' | 'kernel' | 'emit'>;

/** Only an exact number refuses zero as a divisor. */
function divisionBody(operationOf: OperationOf, zeroError: () => Error): Body {
  const checksZero = (operation: Operation): boolean => !isFloating(operation.type) && canDivideByZero(operation);
  return {
    canFail(call) {
      const operation = operationOf(call);
      return checksZero(operation) || (operation.mode === 'ansi' && canOverflow(operation));
    },
    kernel(call) {
      const operation = operationOf(call);
      const [dividend, divisor] = call.args;
      if (!checksZero(operation)) return invoke(applyDivision, kernelOf(operation), dividend, divisor);
      return invoke(applyDivision, kernelOf(operation), dividend, divisor, zeroError);
    },
    emit(call, js) {
      const operation = operationOf(call);
      const [dividend, divisor] = call.args.map((arg) => js.operand(arg));
      if (checksZero(operation)) js.if(js.code`${divisor} === 0`, () => js.fail(zeroError));
      return emitOperation(js, operation, dividend, divisor);
    },
  };
}

/** One of Flink's operators on two numbers. Integers wrap around. */
export function defineFlinkArithmetic(operator: Operator, naming: Naming): NodeConstructor<FlinkArithmeticOptions> {
  const operationOf: OperationOf = ({ args: [left, right], options }) => {
    const type = computedType(operator, left.dataType, right.dataType);
    return { operator, left, right, type, mode: options.overflow ?? 'legacy' };
  };
  const zeroError = operator === '/' ? divisionByZero : remainderByZero;
  const node: NodeConstructor<FlinkArithmeticOptions> = define<FlinkArithmeticOptions>({
    ...naming,
    parameters: { left: NUMERIC, right: NUMERIC },
    coerce: (call, analysis) => coerceNumbers(call as CallSite, analysis),
    rewrite({ args, options }) {
      if (options.overflow !== undefined || args[0].dataType.kind !== 'decimal') return undefined;
      return node(args, { overflow: args.some((arg) => arg.nullable) ? 'legacy' : 'ansi' });
    },
    returns: (call) => operationOf(call).type,
    nullable: (call) =>
      anyArgumentIsNullable(call) || (call.options.overflow === 'legacy' && canOverflow(operationOf(call))),
    ...(operator === '/' || operator === '%' ? divisionBody(operationOf, zeroError) : arithmeticBody(operationOf)),
  });
  return node;
}
