import type { Analyzer } from '../../analyzer/analyzer.js';
import { Accumulate, OPAQUE_STATE } from '../../functions/aggregate/accumulate.js';
import { EqualNullSafe } from '../../functions/comparison/equal-null-safe.js';
import { If } from '../../functions/conditional/if.js';
import { And } from '../../functions/logic/and.js';
import { IsNotNull } from '../../functions/logic/is-not-null.js';
import { isFirstSeen } from '../../runtime/aggregate/collect.js';
import { ValueIndex } from '../../runtime/values/value-index.js';
import { bindValue } from '../../tree/bind.js';
import type { CallNode, Options } from '../../tree/call.js';
import { propagatesNull } from '../../tree/definition/null-policy.js';
import type { Accumulator, AggregateRole, GroupState } from '../../tree/definition/query-roles.js';
import { type Binding, type Expression, LiteralNode } from '../../tree/expression.js';
import { isLeaf } from '../../tree/facts.js';
import type { Typing } from '../../tree/node.js';
import type { Aggregate, Field, StateSlot } from '../../tree/relation.js';
import { BOOLEAN } from '../../types/data-type.js';
import { newField, read } from '../fields.js';
import type { AggregateCall } from './aggregate-call.js';

function createIndex(): ValueIndex {
  return new ValueIndex();
}

/** Gathers what one aggregate declares. Each update leaves its slot as it is for a row that the aggregate skips. */
class StateBuilder implements GroupState {
  readonly shared: Binding[] = [];
  readonly slots: StateSlot[] = [];
  readonly args: readonly Expression[];
  private readonly takesRow: Expression | undefined;

  constructor(
    private readonly aggregate: AggregateCall,
    private readonly analyzer: Analyzer,
  ) {
    // A row that FILTER drops must not fail on the arguments.
    this.args = aggregate.call.args.map((arg) => this.share('value', arg, aggregate.filter !== undefined));
    const tests = this.rowTests();
    const all = tests.length > 1 ? And(tests) : tests[0];
    this.takesRow = all && this.share('takes row', analyzer.resolve(all), false);
  }

  fold(initial: LiteralNode, next: (current: Expression) => Expression): Expression {
    const current = read(newField('state', initial, 'state'));
    this.slots.push({ current, initial, update: this.guarded(next(current), current) });
    return current;
  }

  accumulate<State>({ create, add, values, grows, finish }: Accumulator<State>): Expression {
    const current = read(newField('state', OPAQUE_STATE, 'state'));
    const update = this.guarded(Accumulate([current, ...values], { kernel: add }), current);
    this.slots.push({ current, initial: Accumulate([], { kernel: create }), update, grows });
    const { dataType, nullable }: Typing = this.aggregate.call;
    return Accumulate([current], { kernel: finish, gives: { dataType, nullable } });
  }

  private share(name: string, value: Expression, lazy: boolean): Expression {
    // A test for NULL is worth more in place, for what it teaches the code behind it.
    if (isLeaf(IsNotNull.is(value) ? value.args[0] : value)) return value;
    const binding = bindValue(name, value, lazy);
    this.shared.push(binding);
    return binding.variable;
  }

  private guarded(next: Expression, current: Expression): Expression {
    return this.analyzer.resolve(this.takesRow ? If(this.takesRow, next, current) : next);
  }

  private rowTests(): Expression[] {
    const { call, filter, distinct } = this.aggregate;
    const tests: Expression[] = filter ? [EqualNullSafe(filter, new LiteralNode(true, BOOLEAN))] : [];
    for (const [i, arg] of this.args.entries()) {
      if (arg.nullable && propagatesNull(call, i)) tests.push(IsNotNull(arg));
    }
    if (distinct) tests.push(this.distinctTest());
    return tests;
  }

  private distinctTest(): Expression {
    const current = read(newField('seen', OPAQUE_STATE, 'state'));
    const initial = Accumulate([], { kernel: createIndex });
    this.slots.push({ current, initial, update: current, grows: true });
    return Accumulate([current, ...this.args], { kernel: isFirstSeen, gives: { dataType: BOOLEAN, nullable: false } });
  }
}

/** Has the definition declare its state and result, which are built of Spark's operators in every dialect. */
export function buildAggregate(aggregate: AggregateCall, field: Field, outer: Analyzer): Aggregate {
  const call: CallNode = aggregate.call;
  const analyzer = outer.under({ dialect: 'spark' }).at(call.span);
  const state = new StateBuilder(aggregate, analyzer);
  const role = call.definition.aggregate as AggregateRole<Options>;
  const result = analyzer.resolve(role.build({ ...call, args: state.args }, state, analyzer));
  return { field, shared: state.shared, slots: state.slots, result };
}
