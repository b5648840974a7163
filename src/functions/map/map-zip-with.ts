import { emptyMap } from '../../runtime/map/create.js';
import { zipMaps } from '../../runtime/map/read.js';
import type { MapValue } from '../../runtime/value.js';
import { define } from '../../tree/definition/define.js';
import type { Typing } from '../../tree/node.js';
import { castForcesNullable } from '../../types/coercion/cast-nullability.js';
import { MapType } from '../../types/data-type.js';
import { ANY, ANY_MAP } from '../../types/expectation.js';
import { describeTypes, mapTypeOf, mergedType, requireOrderable, typeMismatch } from '../support/type-rules.js';
import { castKeys, hasPrimitiveKeys } from './keys.js';
import { keyOf, requireMaps } from './map-types.js';

/** The key, and its value in each map. A map that lacks the key gives NULL. */
function variablesOf([left, right]: readonly Typing[]): Typing[] {
  const key = { dataType: mergedType([keyOf(left), keyOf(right)]), nullable: false };
  return [key, ...[left, right].map((map) => ({ dataType: mapTypeOf(map).valueType, nullable: true }))];
}

export const MapZipWith = define({
  nodeName: 'MapZipWith',
  spark: ['map_zip_with'],
  summary: 'A map with the keys of two maps, and the values that a function makes of each key and its two values.',
  examples: [["map_zip_with(map('x', 5), map('x', 6, 'y', 7), (k, a, b) -> a * b)", '{x -> 30, y -> null}']],
  parameters: { left: ANY_MAP, right: ANY_MAP, function: { type: ANY, lambda: { variables: variablesOf } } },
  coerce(call, analysis) {
    const [left, right, lambda] = call.args;
    requireMaps(call, [left, right]);
    const keys = [keyOf(left), keyOf(right)];
    const keyType = analysis.coercion.commonType(keys.map((key) => key.dataType));
    if (keyType === undefined || keys.some((key) => castForcesNullable(key.dataType, keyType))) {
      throw typeMismatch(call, 'MAP_ZIP_WITH_DIFF_TYPES', `needs keys of one type, but got ${describeTypes(keys)}.`);
    }
    requireOrderable(call, keyType);
    return [castKeys(left, keyType, analysis), castKeys(right, keyType, analysis), lambda];
  },
  returns: ({ args }) => new MapType(variablesOf(args)[0].dataType, args[2].dataType, args[2].nullable),
  canFail: false,
  eval(call, interpreter) {
    const [left, right] = call.args.slice(0, 2).map((map) => interpreter.evaluator<MapValue>(map));
    const merge = interpreter.lambda(call.args[2]);
    const primitiveKeys = hasPrimitiveKeys(call);
    return (frame) => {
      const leftMap = left(frame);
      const rightMap = leftMap && right(frame);
      if (leftMap === null || rightMap === null) return null;
      const zipped = zipMaps(leftMap, rightMap, primitiveKeys);
      return new Map(zipped.map(([key, leftValue, rightValue]) => [key, merge(frame, key, leftValue, rightValue)]));
    };
  },
  emit(call, js) {
    const [left, right] = call.args.slice(0, 2).map((map) => js.operand(map));
    const result = js.const('result', js.code`${emptyMap}()`);
    const zipped = js.code`${zipMaps}(${left}, ${right}, ${hasPrimitiveKeys(call)})`;
    js.forOf('entry', zipped, (entry) => {
      const hints = ['key', 'left', 'right'];
      const parts = variablesOf(call.args).map((typing, i) => js.hold(hints[i], js.code`${entry}[${i}]`, typing));
      js.run`${result}.set(${parts[0]}, ${js.value(js.apply(call.args[2], ...parts))})`;
    });
    return result;
  },
});
