import type * as ES from 'estree';
import { type Reader, readerAt } from '../../src/runtime/input/invalid-input.js';
import { type Invocation, invoke } from '../../src/tree/definition/invocation.js';
import { callOf } from '../js/syntax.js';
import type { CallEmitter } from './emitter.js';
import type { Input } from './held.js';
import { constantCode } from './operands.js';

/** A call that converts an input, or refuses it and names its path. The names in the path are prepared once. */
export function readWith(
  js: CallEmitter,
  reader: Reader | Invocation<Reader>,
  { variable, path }: Input,
): ES.Expression {
  const names = path.map((step) => (typeof step === 'string' ? step : null));
  const hint = `read ${names.join(' ')} ${names.at(-1) === null ? 'item' : ''}`;
  const read = js.program.constant(hint, constantCode(js, invoke(readerAt, reader, names)));
  return callOf(read, [variable, ...path.filter((step) => typeof step !== 'string')]);
}
