import type { QueryBackend, Step } from '../values/steps.js';
import { interpretTree } from './interpret.js';

/** What the steps make of one row, or undefined if they drop it. */
export function takeSteps(steps: readonly Step[], first: unknown, index: number): unknown {
  let row = first;
  let note: unknown = index;
  for (let i = 0; i < steps.length; i++) {
    const { gives, run } = steps[i];
    const given = run(row, note);
    if (gives === 'row') row = given;
    else if (gives === 'note') note = given;
    else if (given !== true) return undefined;
  }
  return row;
}

function loopOver(rows: Iterable<unknown>, steps: readonly Step[]): void {
  let index = 0;
  for (const row of rows) takeSteps(steps, row, index++);
}

export const QUERY_INTERPRETER: QueryBackend = { buildFunction: interpretTree, buildLoop: () => loopOver };
