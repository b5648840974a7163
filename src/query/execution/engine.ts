import { Analyzer } from '../../analyzer/analyzer.js';
import { resolveDefinedCall } from '../../analyzer/calls.js';
import { type OptimizerOptions, optimize } from '../../optimizer/optimizer.js';
import { currentMicros } from '../../runtime/datetime/clock.js';
import { FlintError } from '../../runtime/errors.js';
import type { CallNode } from '../../tree/call.js';
import { AttributeNode, type Expression } from '../../tree/expression.js';
import type { RuleStep } from '../../tree/rule.js';
import type { Boundary } from '../../values/boundary.js';
import type { QueryBackend } from '../../values/steps.js';
import { atInstant, isVolatile } from '../volatility.js';
import { MadeUpRows } from './made-up-rows.js';
import type { Layout, Routine } from './stream.js';

export interface EngineSetup extends OptimizerOptions {
  readonly analyzer: Analyzer;
  readonly backend: QueryBackend;
  readonly validate: boolean;
}

/** A table of WITH is run wherever it is named, so a short text can stand for very many operators. */
const MOST_OPERATORS = 50_000;

/** Turns the expressions of operators into functions, by way of the optimiser and a back end. */
export class Engine {
  /** Whether the operators hold the time, a seeded series or a count, and so are good for one run only. */
  isSingleUse = false;
  readonly madeUp: MadeUpRows;
  /** How many of the operators so far give rows that no table holds. */
  rowMakers = 0;
  private readonly analyzer: Analyzer;
  private readonly now = currentMicros();
  private operators = 0;

  constructor(readonly setup: EngineSetup) {
    const { settings, inputs, customFunctions } = setup.analyzer;
    this.madeUp = new MadeUpRows(settings.limits);
    // A generator that a rule rebuilds has been given its place already.
    const placeCall = (node: Expression, _: unknown, inner: Analyzer): Expression =>
      resolveDefinedCall(node as CallNode, inner);
    this.analyzer = new Analyzer(settings, { ...inputs, placeCall }, customFunctions);
  }

  countOperator(): void {
    if (++this.operators <= MOST_OPERATORS) return;
    throw new FlintError('LIMIT_EXCEEDED', `The query needs more than ${MOST_OPERATORS} operators. Split it up.`);
  }

  /** `tree` as a function of the rows of `layout`. */
  routine<Result>(
    purpose: string,
    tree: Expression,
    layout: Layout,
    output: Boundary['output'] = 'internal',
  ): Routine<Result> {
    const { analyzer, setup } = this;
    const placed = analyzer.resolve(tree).transformUp((node) => {
      if (node.kind !== 'attribute') return undefined;
      const key = layout.places.get(node.attribute.key as number);
      if (key === undefined) throw new Error(`The rows here do not hold ${node.attribute.name}`);
      return new AttributeNode({ ...node.attribute, key }, node.span);
    });
    const steps: RuleStep[] = [];
    const timeless = optimize(placed, analyzer, setup, (step) => steps.push(step));
    const volatile = isVolatile(timeless);
    const optimized = volatile ? atInstant(timeless, this.now) : timeless;
    this.isSingleUse ||= volatile;
    const boundary: Boundary = { input: 'internal', settings: analyzer.settings, ...layout.outside, output };
    return {
      purpose,
      tree: optimized,
      steps,
      run: setup.backend.buildFunction(optimized, boundary) as Routine<Result>['run'],
    };
  }
}
