import { QUERY_RULES } from '../dialects/query-rules.js';
import type { Plan } from '../tree/plan.js';
import type { Relation } from '../tree/relation.js';
import type { Settings } from '../tree/settings.js';
import { analyzePlan } from './analysis/analyze.js';
import type { Context } from './analysis/context.js';
import { Engine, type EngineSetup } from './execution/engine.js';
import type { MadeUpRows } from './execution/made-up-rows.js';
import { resultsOf } from './execution/project.js';
import type { Stream } from './execution/stream.js';
import { numberRepeatedNames } from './naming/column-name.js';
import { createDrain, type Drain } from './pipeline.js';

/** What the names and markers of a plan refer to. */
export type Bindings = Pick<Context, 'catalog' | 'findArgument'>;

/** The rows of a query, and for whoever gathers them, the loop to use and the count to check. */
export interface Run extends Stream<object> {
  readonly drain: Drain;
  readonly madeUp: MadeUpRows;
}

/** The settings, functions and back end that queries are analysed and run with. */
export class Session {
  private readonly prepared = new WeakMap<Relation, Run>();

  constructor(
    readonly setup: EngineSetup,
    readonly bindings: Bindings,
  ) {}

  get settings(): Settings {
    return this.setup.analyzer.settings;
  }

  /** Throws all that can be found without data. */
  analyze(plan: Plan): Relation {
    const rules = QUERY_RULES[this.settings.dialect];
    const relation = analyzePlan(plan, { ...this.bindings, analyzer: this.setup.analyzer, rules });
    return rules.numbersRepeatedNames ? { ...relation, columns: numberRepeatedNames(relation.columns) } : relation;
  }

  /** Makes the functions that the rows go through, or takes those of the last run. No row is read until the stream is. */
  prepare(relation: Relation): Run {
    const known = this.prepared.get(relation);
    if (known) return known;
    const engine = new Engine(this.setup);
    const run = { ...resultsOf(relation, engine), drain: createDrain(this.setup.backend), madeUp: engine.madeUp };
    if (!engine.isSingleUse) this.prepared.set(relation, run);
    return run;
  }
}
