import type * as ES from 'estree';
import { ownField, readStructShape } from '../../src/runtime/input/containers.js';
import type { Hole } from '../../src/tree/definition/emitter.js';
import { type Attribute, columnKey } from '../../src/tree/expression.js';
import type { Typing } from '../../src/tree/node.js';
import type { ArrayType, StructType } from '../../src/types/data-type.js';
import { isNested } from '../../src/types/predicates.js';
import { formOf, needsReading } from '../../src/values/boundary.js';
import { member } from '../js/literals.js';
import { asFarAsChecked, checkFully, checkShape } from './checks.js';
import type { CallEmitter } from './emitter.js';
import { HeldValue, type Input } from './held.js';
import { readWith } from './readers.js';

// Inputs are read where they are used and checked no further than needed, so that a fused loop passes over them once.

export function holdInput(js: CallEmitter, hint: string, code: Hole, typing: Typing, path: Input['path']): HeldValue {
  const variable = js.let(hint, code);
  return new HeldValue(variable, typing, { input: { variable, path, home: js.program.scope } });
}

function inputProperty(js: CallEmitter, object: ES.Expression, key: string | number): ES.Expression {
  return key in Object.prototype ? js.code`${ownField}(${object}, ${key})` : member(object, key);
}

function rememberedAs(js: CallEmitter, key: unknown, read: () => HeldValue): HeldValue {
  const known = js.program.scope.recall(key) as HeldValue | undefined;
  if (known) return known;
  const value = read();
  js.program.scope.remember(key, value);
  return value;
}

export function readColumn(js: CallEmitter, attribute: Attribute): HeldValue {
  const { name, holder, key } = attribute;
  const { context, program } = js;
  const read = (): HeldValue => {
    const code = inputProperty(js, context[holder].use(), key);
    if (!needsReading(attribute, context.boundary)) {
      const mayBeMissing = formOf(attribute, context.boundary) !== 'internal' && attribute.nullable;
      return js.hold(name, mayBeMissing ? js.code`${code} ?? null` : code, attribute);
    }
    const column = holdInput(js, name, code, attribute, [name]);
    // A check behind the first use's test for NULL would have to be made again for each later use.
    const checksAtOnce = context.repeatedColumns.has(columnKey(attribute)) && !isNested(attribute.dataType);
    return checksAtOnce ? checkFully(js, column) : column;
  };
  return program.within(program.scope.outsideLoops(program.root), () => rememberedAs(js, columnKey(attribute), read));
}

export function readElement(js: CallEmitter, given: HeldValue, index: Hole): HeldValue {
  const array = checkShape(js, given);
  const { elementType, containsNull } = array.dataType as ArrayType;
  const typing = { dataType: elementType, nullable: containsNull };
  if (array.input === undefined) return js.hold('item', js.code`${array.code}[${index}]`, typing);
  const position = js.stable('index', index);
  return holdInput(js, 'item', js.code`${array.code}[${position}]`, typing, [...array.input.path, position]);
}

/** Whether reading this key of something that is no struct could give a value all the same, as `length` does. */
function isBuiltInMember(key: string): boolean {
  return /^\d+$/.test(key) || [[], '', 0].some((sample) => key in Object(sample));
}

export function readField(js: CallEmitter, given: HeldValue, ordinal: number): HeldValue {
  const field = (given.dataType as StructType).fields[ordinal];
  // Finding the field is proof enough of a struct, and far cheaper than asking. So that is asked only if it is missing.
  const fieldIsProof = given.wasNullable && !isBuiltInMember(field.key);
  const { code, input } = fieldIsProof ? asFarAsChecked(js, given) : checkShape(js, given);
  if (input === undefined) return js.hold(field.name, member(code, field.key), field);
  return rememberedAs(js, `${input.variable.name}.${ordinal}`, () => {
    const value = holdInput(js, field.name, inputProperty(js, code, field.key), field, [...input.path, field.name]);
    if (fieldIsProof) js.run`if (${value.code} === undefined) ${readWith(js, readStructShape, input)}`;
    return value;
  });
}
