import { FlintError, quoted } from '../errors.js';
import type { Value } from '../value.js';
import { firstEqual, ValueIndex } from '../values/value-index.js';

/** Spark's two policies for a repeated key refuse a NULL key. `ANY_KEY` is Flink's: NULL is a key, and the last wins. */
export type KeyPolicy = 'EXCEPTION' | 'LAST_WIN' | 'ANY_KEY';

/** How maps with keys of one type are built. */
export interface KeyRules {
  readonly policy: KeyPolicy;
  readonly show: (key: never) => string;
}

export interface MapBuilder {
  readonly map: Map<Value, Value>;
  readonly rules: KeyRules;
  /** The keys that are objects, which a Map tells apart by identity. */
  objectKeys: ValueIndex | undefined;
}

export function keyRules(policy: KeyPolicy, show: KeyRules['show']): KeyRules {
  return { policy, show };
}

export function startMap(rules: KeyRules): MapBuilder {
  return { map: new Map(), rules, objectKeys: undefined };
}

function knownKey(builder: MapBuilder, key: Value): Value {
  builder.objectKeys ??= new ValueIndex();
  return firstEqual(builder.objectKeys, key);
}

/** A key that comes again keeps its first place. */
export function putEntry(builder: MapBuilder, key: Value, value: Value): void {
  const { map, rules } = builder;
  if (key === null && rules.policy !== 'ANY_KEY') {
    throw new FlintError('NULL_MAP_KEY', 'A map cannot have NULL as a key. Filter the entry out, or use coalesce.');
  }
  const sizeBefore = map.size;
  map.set(typeof key === 'object' ? knownKey(builder, key) : key, value);
  if (map.size === sizeBefore && rules.policy === 'EXCEPTION') throw duplicatedKey(rules.show(key as never));
}

function duplicatedKey(text: string): FlintError {
  const wayOut = "To keep the last value, set 'spark.sql.mapKeyDedupPolicy' to 'LAST_WIN' in conf.";
  return new FlintError('DUPLICATED_MAP_KEY', `The map key ${quoted(text)} occurs twice. ${wayOut}`);
}
