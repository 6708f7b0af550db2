import { IoliteError } from "@iolite/types";
import type { Step } from "../../ddl/alter/step.ts";
import { withSchemaLock } from "../../ddl/schema-lock.ts";
import { quote } from "../../ddl/target.ts";
import { isSame } from "../canonical.ts";
import { describeOperation } from "../migration.ts";
import { dropsTables, type RunData, stepsOf } from "./action-steps.ts";
import { runDataStep } from "./data-context.ts";
import type { Action, Move } from "./plan.ts";
import { deleteRecord, ensureRecordTable, type MigrationRecord, readRecords, writeRecord } from "./records.ts";
import type { Site } from "./site.ts";
import { runStepwise } from "./stepwise.ts";

const HEARTBEAT = 5000;

type Planner = (records: readonly MigrationRecord[]) => Move[] | Promise<Move[]>;

/**
 * Makes the planned moves, and gives the names of their migrations. Each has the lock to itself. If another process
 * got there first, the rest is planned again from what that one left.
 */
export async function runMoves(site: Site, plan: Planner): Promise<string[]> {
  const onWait = () => site.output("Waiting for another process that is changing the database");
  const runData: RunData = (operation, schema) => runDataStep(site, operation, schema);
  const made: string[] = [];
  let records = await readRecords(site);
  let moves = await plan(records);
  for (let move = moves.shift(); move; move = moves.shift()) {
    const { migration, direction, actions } = move;
    const work = new Map(actions.map((action) => [action, stepsOf(action, site, runData)]));
    const count = `${made.length + 1} of ${made.length + moves.length + 1}`;
    const lock = { dropsTables: dropsTables([...work.values()].flat()), onWait };
    const wasOvertaken = await withSchemaLock(site.session, lock, async () => {
      const expected = records;
      records = await readRecords(site);
      if (!isSame(records, expected)) return true;
      site.output(`${direction === "up" ? "Applying" : "Undoing"} ${migration.name}${site.label} (${count})`);
      await makeMove(site, move, work);
      records = await readRecords(site);
      return false;
    });
    if (wasOvertaken) moves = await plan(records);
    else made.push(migration.name);
  }
  return made;
}

async function makeMove(site: Site, move: Move, work: ReadonlyMap<Action, readonly Step[]>): Promise<void> {
  const { session, schema } = site;
  await ensureRecordTable(site);
  // For the user's own SQL. Ours names the schema.
  if (schema) {
    const path = "set_config('search_path', $1 || ', ' || current_setting('search_path'), true)";
    await session.query(`SELECT ${path}`, [quote(schema, site)]);
  }
  for (const [action, steps] of work) {
    site.output(`  ${describeOperation(action.operation)}`);
    let last: Step | undefined;
    const run = async (step: Step) => {
      last = step;
      await (step.run ? step.run(session) : session.query(step.sql));
    };
    const started = Date.now();
    const heartbeat = setInterval(
      () => site.output(`    still running after ${Math.round((Date.now() - started) / 1000)} s`),
      HEARTBEAT,
    ).unref();
    try {
      if (site.dialect === "mysql") await runStepwise(site, move, action, steps, run);
      else for (const step of steps) await run(step);
    } catch (cause) {
      throw failure(site, move, action, last, cause);
    } finally {
      clearInterval(heartbeat);
    }
  }
  await (move.direction === "up" ? writeRecord(site, move.migration) : deleteRecord(site, move.migration.name));
}

function failure(site: Site, { migration, direction }: Move, action: Action, step: Step | undefined, cause: unknown) {
  const place = `operation ${action.index + 1} of ${migration.operations.length} (${describeOperation(action.operation)})`;
  const reason = (cause instanceof Error ? cause.message : String(cause)).replace(/\.?$/, ".");
  const statement = step && !step.run ? ` The statement was: ${step.sql.replace(/;?\s*$/, ";")}` : "";
  const subject = direction === "up" ? migration.name : `Undoing ${migration.name}`;
  const problem = `${subject} stopped at ${place}${site.label}: ${reason}${statement}`;
  const hint =
    site.dialect === "mysql"
      ? "What ran before that stays, since this database cannot roll DDL back. Mend the cause and run the command again: it resumes there."
      : "The migration was rolled back. Mend the cause and run the command again.";
  return new IoliteError("IOLITE_MIGRATION_FAILED", problem, { hint, cause });
}
