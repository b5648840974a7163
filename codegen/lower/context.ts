import type { Held } from '../../src/tree/definition/emitter.js';
import { columnKey, type Expression, type VariableNode } from '../../src/tree/expression.js';
import type { Boundary } from '../../src/values/boundary.js';
import type { Name } from '../js/names.js';
import { Program } from '../js/program.js';
import type { CallEmitter } from './emitter.js';

/** A name that the row function declares only if something asks for it. */
class OnDemand {
  isUsed = false;

  constructor(readonly name: Name) {}

  use(): Name {
    this.isUsed = true;
    return this.name;
  }
}

/** What the emitters of one row function share. */
export class Context {
  readonly program = new Program();
  readonly row = this.onDemand('row');
  readonly parameters = this.onDemand('parameters');
  readonly state = this.onDemand('state');
  readonly budget = this.onDemand('budget');
  /** The piece of SQL whose kernel is running, for the one `catch` that gives errors their position. */
  readonly site = this.onDemand('site');
  /** What gives the value of each variable, by its id. */
  readonly variables = new Map<symbol, (js: CallEmitter) => Held>();
  /** For each lazy variable, the length of the longest chain of them that it ends. */
  readonly lazyVariables = new Map<symbol, number>();
  /** The constant that holds each SQL text. */
  readonly sources = new Map<string, Name>();
  /** How many times the code now being written is repeated by the loops that it is fused into. */
  copies = 1;
  /** The array expressions that became part of their consumer's loop. */
  readonly fused: Expression[] = [];

  /** The columns that the tree names more than once. */
  readonly repeatedColumns = new Set<string>();

  constructor(
    tree: Expression,
    readonly boundary: Boundary,
  ) {
    const named = new Set<string>();
    for (const { attribute } of tree.collect((node) => node.kind === 'attribute')) {
      const column = columnKey(attribute);
      (named.has(column) ? this.repeatedColumns : named).add(column);
    }
  }

  variableValue({ id, name }: VariableNode, js: CallEmitter): Held {
    const lower = this.variables.get(id);
    if (lower === undefined) throw new Error(`The variable ${name} is used outside its scope`);
    return lower(js);
  }

  private onDemand(hint: string): OnDemand {
    return new OnDemand(this.program.names.fresh(hint));
  }
}
