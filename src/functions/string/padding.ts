import type { Budget } from '../../runtime/budget.js';
import { define, type NodeConstructor } from '../../tree/definition/define.js';
import type { Definition } from '../../tree/definition/definition.js';
import { invoke, ROW_BUDGET } from '../../tree/definition/invocation.js';
import { type Expression, LiteralNode } from '../../tree/expression.js';
import { BINARY, INT, STRING } from '../../types/data-type.js';
import { firstArgumentType } from '../support/type-rules.js';
import { emitFixedPadding, isFixedPadding, type Side } from './emit-pad.js';
import { asTextUnlessAllBinary, isBinary, TEXT_OR_BYTES } from './text-or-bytes.js';

type PadKernel<T> = (value: T, length: number, pad: T, budget: Budget) => T;

interface PadSpec extends Pick<Definition, 'nodeName' | 'spark' | 'summary' | 'examples'> {
  readonly side: Side;
  readonly padText: PadKernel<string>;
  readonly padBytes: PadKernel<Uint8Array>;
}

function defaultPad(value: Expression): Expression {
  return isBinary(value) ? new LiteralNode(new Uint8Array(1), BINARY) : new LiteralNode(' ', STRING);
}

export function definePad({ side, padText, padBytes, ...naming }: PadSpec): NodeConstructor {
  return define({
    ...naming,
    parameters: { value: TEXT_OR_BYTES, length: INT, pad: { type: TEXT_OR_BYTES, optional: true, takesValue: true } },
    coerce({ args }, analysis) {
      const [value, pad] = asTextUnlessAllBinary([args[0], args[2] ?? defaultPad(args[0])], analysis);
      return [value, args[1], pad];
    },
    returns: firstArgumentType,
    canFail: false,
    kernel({ args: [value, length, pad] }) {
      if (isBinary(value)) return invoke(padBytes, value, length, pad, ROW_BUDGET);
      return invoke(padText, value, length, pad, ROW_BUDGET);
    },
    inlines: ({ args }) => isFixedPadding(args),
    emit: ({ args }, js) => emitFixedPadding(js, args, side),
  });
}
