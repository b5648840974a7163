import { compileTree } from '../../../codegen/link/function.js';
import { QUERY_COMPILER } from '../../../codegen/link/query.js';
import type { DataFrame } from '../../api/dataframe/data-frame.js';
import { sqlWith } from '../../api/queries.js';
import { stringify } from '../../api/stringify.js';
import type { Routine, Stream } from '../../query/execution/stream.js';
import type { Expression } from '../../tree/expression.js';
import type { TableSource } from '../../tree/plan.js';
import type { Backend, Boundary } from '../../values/boundary.js';
import { describeTyping } from '../../values/print-tree.js';
import type { Inspection, Mode, Outcome, Results, StepView, Timing } from '../protocol.js';
import { type State, TABLE_NAME } from '../state.js';
import { counted } from '../text.js';
import { failureOf } from './failure.js';
import { viewPlan, viewTree } from './node-view.js';
import { MOST_ROWS, nanosecondsOf, type Program, resultRow } from './program.js';
import { fusionSteps, inspectionOf, MOST_STEPS, ruleSteps } from './steps.js';
import { engineOptions, type Table } from './table.js';

const BEFORE_FIRST_WORD = /^(?:[\s(]+|--.*|\/\*[\s\S]*?\*\/)*/;

/** Of the words that open a query, some are also likely names for a column. */
export function isQuery(sql: string, { schema }: Table): boolean {
  const word = /^\w*/.exec(sql.replace(BEFORE_FIRST_WORD, ''))?.[0].toLowerCase() ?? '';
  if (word === 'select' || word === 'with') return true;
  return ['values', 'from', 'table'].includes(word) && !schema.fields.some(({ name }) => name.toLowerCase() === word);
}

/** In the order in which a row meets them. */
function operatorsOf(stream: Stream): Stream[] {
  return [...(stream.inputs ?? []).flatMap(operatorsOf), stream];
}

function routineSteps(operator: string, routine: Routine, boundary: Boundary | undefined): StepView[] {
  const { purpose, tree, steps } = routine;
  const explanation = `What the operator ${operator} computes for each row: its ${purpose}.`;
  const start = viewTree(steps[0]?.before ?? tree);
  const first: StepView = { kind: 'phase', title: operator, brief: purpose, explanation, tree: start };
  return [first, ...ruleSteps(steps), ...(boundary ? fusionSteps(tree, boundary, steps.at(-1)) : [])];
}

function inspect(frame: DataFrame, boundaries: ReadonlyMap<Expression, Boundary>): Inspection {
  const root = frame.session.prepare(frame.plan.relation);
  const operators = operatorsOf(root);
  const routines = operators.flatMap(({ title, routines = [] }) =>
    routines.map((routine) => ({ operator: title.split(' ', 1)[0], routine })),
  );
  const plan: StepView = {
    kind: 'phase',
    title: 'Plan',
    brief: counted(operators.length, 'operator'),
    explanation: 'Rows flow upwards. The steps that follow show the functions that each operator calls.',
    tree: viewPlan(root),
  };
  const steps = routines
    .slice(0, MOST_STEPS)
    .flatMap(({ operator, routine }) => routineSteps(operator, routine, boundaries.get(routine.tree)));
  const code = routines.map(({ operator, routine }) => `// ${operator}: ${routine.purpose}\n${routine.run.code}`);
  const columns = frame.schema.fields.map((field) => `${field.name} ${describeTyping(field)}`);
  return inspectionOf([plan, ...steps], 0, code.join('\n'), columns.join(', '));
}

/** The first rows, and one more to tell whether there are more. A failure ends them. */
function firstOutcomes(frame: DataFrame): Outcome[] {
  const outcomes: Outcome[] = [];
  try {
    for (const row of frame) {
      if (outcomes.push(stringify(row, frame.schema)) > MOST_ROWS) break;
    }
  } catch (error) {
    outcomes.push(failureOf(error));
  }
  return outcomes;
}

export function queryProgram(state: State, { schema, rows }: Table): Program {
  const boundaries = new Map<Expression, Boundary>();
  const buildFunction: Backend = (tree, boundary) => {
    boundaries.set(tree, boundary);
    return compileTree(tree, boundary);
  };
  const backend = { ...QUERY_COMPILER, buildFunction };
  const source: TableSource = { schema, rows: () => rows };
  const frameOf = (mode: Mode): DataFrame =>
    sqlWith(backend, state.sql, { ...engineOptions(state), mode, tables: { [TABLE_NAME]: source } });
  const compiled = frameOf('compiled');
  const interpreted = frameOf('interpreted');

  return {
    inspect: () => inspect(compiled, boundaries),

    evaluate(): Results {
      const [left, right] = [compiled, interpreted].map(firstOutcomes);
      const count = Math.max(left.length, right.length);
      const length = Math.min(count, MOST_ROWS);
      const compared = Array.from({ length }, (_, i) => resultRow(left[i] ?? '', right[i] ?? ''));
      return { rows: compared, hasMore: count > MOST_ROWS };
    },

    time(): Timing {
      const timeOf = (frame: DataFrame): number =>
        nanosecondsOf(() => {
          for (const _row of frame);
        });
      return { unit: 'query', compiled: timeOf(compiled), interpreted: timeOf(interpreted) };
    },
  };
}
