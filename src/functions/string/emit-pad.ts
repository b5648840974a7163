// Padding to a fixed, short length with one fixed character, which is most padding.
import { spendCharacters } from '../../runtime/budget.js';
import { codePointLength } from '../../runtime/string/code-points.js';
import { repetitionsOf } from '../../runtime/string/pad.js';
import { substringOf } from '../../runtime/string/substring.js';
import { constantOf } from '../../tree/constants.js';
import type { Code, Emitter } from '../../tree/definition/emitter.js';
import { invoke } from '../../tree/definition/invocation.js';
import type { Expression } from '../../tree/expression.js';
import { isIntegral } from '../../types/predicates.js';
import { Cast } from '../cast/cast.js';

export type Side = 'left' | 'right';

const LONGEST_PREPARED = 64;

export function isFixedPadding([, length, pad]: readonly Expression[]): boolean {
  const [width, character] = [length, pad].map(constantOf);
  const isShort = typeof width === 'number' && width >= 0 && width <= LONGEST_PREPARED;
  return isShort && typeof character === 'string' && character.length === 1;
}

function isNumeral(text: Expression): boolean {
  return Cast.is(text) && isIntegral(text.args[0].dataType);
}

export function emitFixedPadding(js: Emitter, [value, length, pad]: readonly Expression[], side: Side): Code {
  const width = constantOf(length) as number;
  const text = js.operand(value);
  const size = isNumeral(value) ? js.code`${text}.length` : js.code`${codePointLength}(${text})`;
  const missing = js.const('missing', js.code`${width} - ${size}`);
  js.run`${js.attempt(spendCharacters, js.budget(), js.code`Math.max(${missing}, 0)`)}`;
  const padding = js.code`${invoke(repetitionsOf, constantOf(pad) as string, width)}[${missing}]`;
  const padded = side === 'left' ? js.code`${padding} + ${text}` : js.code`${text} + ${padding}`;
  return js.code`${missing} < 0 ? ${substringOf}(${text}, 1, ${width}) : ${padded}`;
}
