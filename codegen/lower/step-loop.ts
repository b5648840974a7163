import type * as ES from 'estree';
import type { Code, Hole, Loop } from '../../src/tree/definition/emitter.js';
import type { Step } from '../../src/values/steps.js';
import { literal } from '../js/literals.js';
import { type PrintedProgram, Program } from '../js/program.js';
import { Writer } from '../js/writer.js';

/** Its holes take only code and numbers. */
class PlainWriter extends Writer {
  node(hole: Hole): ES.Expression {
    return typeof hole === 'number' ? literal(hole) : (hole as ES.Expression);
  }
}

/** The code of a loop with a call of its own for each step, so that V8 sees one callee there, and inlines it. */
export function lowerStepLoop(steps: readonly Step[]): PrintedProgram {
  const program = new Program();
  const js = new PlainWriter(program);
  const [rows, given] = ['rows', 'steps'].map((hint) => program.names.fresh(hint));
  const functions = steps.map((_, i) => js.const('step', js.code`${given}[${i}].run`));
  const takeSteps = (first: Code, index: Code, loop: Loop): void => {
    const row = js.let('row', first);
    const note = js.let('note', index);
    for (const [i, { gives }] of steps.entries()) {
      const call = js.code`${functions[i]}(${row}, ${note})`;
      if (gives === 'verdict') js.if(js.code`${call} !== true`, loop.next);
      else js.run`${gives === 'row' ? row : note} = ${call}`;
    }
  };
  // An array is indexed: V8 cannot see through the iterator of a loop that it optimises on the run.
  js.if(
    js.code`Array.isArray(${rows})`,
    () => js.count(0, js.code`${rows}.length`, (i, loop) => takeSteps(js.code`${rows}[${i}]`, i, loop)),
    () => {
      const index = js.let('index', 0);
      js.forOf('first', rows, (first, loop) => takeSteps(first, js.code`${index}++`, loop));
    },
  );
  return program.print('takeSteps', [rows, given], program.root.statements);
}
