import type { QueryBackend, Step, StepLoop } from '../../src/values/steps.js';
import { lowerStepLoop } from '../lower/step-loop.js';
import { compileTree, createFactory } from './function.js';

let loops = 0;

function compileLoop(steps: readonly Step[]): StepLoop {
  // Functions of equal text would share what V8 learns about their calls.
  return createFactory<StepLoop>([], `"use strict"; return (${lowerStepLoop(steps).main}); // ${++loops}`)();
}

export const QUERY_COMPILER: QueryBackend = { buildFunction: compileTree, buildLoop: compileLoop };
