import type { Long, Value } from '../runtime/value.js';
import type { Attribute, AttributeNode, Binding, Expression } from './expression.js';
import type { SetPlan, TableSource } from './plan.js';
import type { Settings } from './settings.js';

/** A value that each row has. Its `key` is unique, like Catalyst's ExprId: where it lies in a row is settled late. */
export interface Field extends Attribute {
  readonly key: number;
}

/** A name for a field. One field may have several, or none. */
export interface NamedField {
  readonly name: string;
  readonly qualifier?: string;
  readonly field: Field;
}

/** An analysed query. */
export interface Relation {
  readonly operator: Operator;
  readonly columns: readonly NamedField[];
  /** What a select list was made from. Sorting and filtering can still use its columns. */
  readonly beneath?: Relation;
}

/** Operators only ever add fields. A field that nothing above reads is neither computed nor carried. */
export type Operator =
  | ScanOperator
  | ValuesOperator
  | RangeOperator
  | ComputeOperator
  | FilterOperator
  | GenerateOperator
  | AggregateOperator
  | DistinctOperator
  | ClusterOperator
  | SortOperator
  | LimitOperator
  | SetOperator;

export interface ScanOperator {
  readonly kind: 'scan';
  readonly source: TableSource;
  /** One for each field of the source's schema. */
  readonly fields: readonly Field[];
  readonly settings: Settings;
}

export interface ValuesOperator {
  readonly kind: 'values';
  readonly fields: readonly Field[];
  readonly rows: readonly (readonly Value[])[];
}

export interface RangeOperator {
  readonly kind: 'range';
  readonly field: Field;
  readonly start: Long;
  readonly end: Long;
  readonly step: Long;
}

export interface Computed {
  readonly field: Field;
  readonly value: Expression;
}

/** A value may use the fields computed before it. */
export interface ComputeOperator {
  readonly kind: 'compute';
  readonly input: Operator;
  readonly computed: readonly Computed[];
}

export interface FilterOperator {
  readonly kind: 'filter';
  readonly input: Operator;
  readonly condition: Expression;
}

export interface GenerateOperator {
  readonly kind: 'generate';
  readonly input: Operator;
  /** Gives an array of rows, each an array with a value for each of `fields`. */
  readonly call: Expression;
  readonly fields: readonly Field[];
  readonly outer: boolean;
}

/** One value of the state that a group keeps. */
export interface StateSlot {
  /** How `update` and the aggregate's result read it. */
  readonly current: AttributeNode;
  readonly initial: Expression;
  readonly update: Expression;
  /** Set where it can take more memory with each row. */
  readonly grows?: boolean;
}

export interface Aggregate {
  readonly field: Field;
  /** Values that the updates share, each a variable with what it is bound to. */
  readonly shared: readonly Binding[];
  readonly slots: readonly StateSlot[];
  readonly result: Expression;
}

/** A field that has one value for each grouping set, such as `grouping(a)`. */
export interface SetMarker {
  readonly field: Field;
  readonly values: readonly Value[];
}

export interface AggregateOperator {
  readonly kind: 'aggregate';
  readonly input: Operator;
  readonly keys: readonly Computed[];
  /** Each lists the keys that it groups by, by their place in `keys`. */
  readonly sets: readonly (readonly number[])[];
  readonly markers: readonly SetMarker[];
  readonly aggregates: readonly Aggregate[];
}

export interface DistinctOperator {
  readonly kind: 'distinct';
  readonly input: Operator;
  readonly keys: readonly Field[];
}

/** Brings rows with equal keys together, in the order in which the keys first come. */
export interface ClusterOperator {
  readonly kind: 'cluster';
  readonly input: Operator;
  readonly keys: readonly Field[];
}

export interface SortOperator {
  readonly kind: 'sort';
  readonly input: Operator;
  readonly keys: readonly { readonly field: Field; readonly descending: boolean; readonly nullsFirst: boolean }[];
}

export interface LimitOperator {
  readonly kind: 'limit';
  readonly input: Operator;
  readonly count: number;
  readonly offset: number;
}

/** Rows count as often as they occur. A `distinct` operator above or below makes sets of them. */
export interface SetOperator {
  readonly kind: 'set';
  readonly operator: SetPlan['operator'];
  readonly inputs: readonly { readonly operator: Operator; readonly fields: readonly Field[] }[];
  readonly fields: readonly Field[];
}
