import { indexInt32s } from '../../runtime/array/int32-index.js';
import { indexMembers, keyOrNull, keySet, LONGEST_SCANNED } from '../../runtime/array/sets.js';
import type { ArrayValue } from '../../runtime/value.js';
import type { Code, Elements, Emitter, Exit, Held, Hole } from '../../tree/definition/emitter.js';
import { invoke } from '../../tree/definition/invocation.js';
import type { Expression } from '../../tree/expression.js';
import type { DataType } from '../../types/data-type.js';
import { isFloating, isInt32, isPrimitive } from '../../types/predicates.js';
import { keyMakerOf } from '../../values/ordering.js';
import { pipe } from '../support/streams.js';
import { elementOf } from '../support/type-rules.js';

/** A set in generated code. NULL is an ordinary member. */
export interface EmittedSet {
  readonly size: Code;
  /** Jumps to `onFound` if the value is a member, and otherwise falls through. */
  ifHas(value: Held, onFound: Exit): void;
}

interface GrowingSet extends EmittedSet {
  /** With `onRepeat`, a value that is a member already jumps there instead. */
  add(value: Held, onRepeat?: Exit): void;
  /** The values in the order in which they were added, where the set keeps them. */
  readonly members?: Code;
}

function hashedSet(js: Emitter, type: DataType, keys: Code): GrowingSet {
  const keyOf = (value: Held): Hole =>
    isPrimitive(type) ? value : js.code`${keyOrNull}(${value}, ${keyMakerOf(type)})`;
  return {
    size: js.code`${keys}.size`,
    ifHas: (value, onFound) => js.if(js.code`${keys}.has(${keyOf(value)})`, onFound),
    add(value, onRepeat) {
      const key = js.const('key', keyOf(value));
      if (onRepeat) js.if(js.code`${keys}.has(${key})`, onRepeat);
      js.run`${keys}.add(${key})`;
    },
  };
}

/**
 * A list that is scanned while it is short, and gets a hash index once it is long. For integers, a mask of the low
 * five bits of each member rules most values out before either.
 */
function scannedSet(js: Emitter, type: DataType, hint: string): GrowingSet {
  const members = js.const(hint, js.code`[]`);
  const index = js.let(`${hint} index`, null);
  const mask = isInt32(type) ? js.let(`${hint} mask`, 0) : undefined;
  const updateIndex = isInt32(type) ? indexInt32s : indexMembers;
  const scan = (value: Held, onFound: Exit): void => {
    // Unlike `===`, `includes` finds NaN.
    if (isFloating(type)) js.if(js.code`${members}.includes(${value})`, onFound);
    else js.count(0, js.code`${members}.length`, (i) => js.if(js.code`${members}[${i}] === ${value}`, onFound));
  };
  const lookUp = (value: Held, onFound: Exit): void =>
    js.if(
      js.code`${members}.length <= ${LONGEST_SCANNED}`,
      () => scan(value, onFound),
      () => js.if(js.code`(${index} = ${updateIndex}(${index}, ${members})).has(${value})`, onFound),
    );
  const ifHas = (value: Held, onFound: Exit): void => {
    const checked = js.hold('item', js.code`${value}`, value);
    if (mask) js.if(js.code`(${mask} & 1 << ${checked}) !== 0`, () => lookUp(checked, onFound));
    else lookUp(checked, onFound);
  };
  return {
    members,
    size: js.code`${members}.length`,
    ifHas,
    add(value, onRepeat) {
      if (onRepeat) ifHas(value, onRepeat);
      if (mask) js.run`${mask} |= 1 << ${value}`;
      js.run`${members}.push(${value})`;
    },
  };
}

function emptySet(js: Emitter, type: DataType, hint: string): GrowingSet {
  return isPrimitive(type) ? scannedSet(js, type, hint) : hashedSet(js, type, js.const(hint, js.code`new Set()`));
}

/** The set of an array's elements. A constant array's is made once. */
export function setOf(js: Emitter, array: Expression): EmittedSet {
  const { dataType } = elementOf(array);
  if (array.kind === 'literal' && array.value !== null) {
    return hashedSet(js, dataType, js.code`${invoke(keySet, array.value as ArrayValue, keyMakerOf(dataType))}`);
  }
  const elements = js.elements(array);
  const set = emptySet(js, dataType, 'others');
  elements.each((element) => set.add(element));
  return set;
}

/** Each element that no earlier one equals. */
export function distinct(js: Emitter, source: Elements, type: DataType): Elements {
  const seen = emptySet(js, type, 'seen');
  const firsts = pipe(source, (element, push, next) => {
    seen.add(element, next);
    push(element);
  });
  const { members } = seen;
  if (members === undefined) return firsts;
  const collect = (): Code => {
    firsts.each(() => {});
    return members;
  };
  return { ...firsts, collect };
}
