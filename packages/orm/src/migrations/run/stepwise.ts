import type { Step } from "../../ddl/alter/step.ts";
import { commitAfter } from "../../ddl/schema-lock.ts";
import { describeOperation } from "../migration.ts";
import { fingerprint } from "./fingerprint.ts";
import type { Action, Move } from "./plan.ts";
import { deleteRecord, writeRecord } from "./records.ts";
import type { Site } from "./site.ts";

/**
 * Runs an action on a database that cannot roll DDL back. Before and after each statement it records where it is, so
 * that wherever it stops, the next run does no statement twice and skips none.
 */
export async function runStepwise(
  site: Site,
  move: Move,
  action: Action,
  steps: readonly Step[],
  run: (step: Step) => Promise<void>,
): Promise<void> {
  const { migration, direction } = move;
  const { session } = site;
  const { index, operation } = action;
  const [start, end] = direction === "up" ? [index, index + 1] : [index + 1, index];
  // A data step changes only rows, which are committed together with its record.
  const look = async () => (operation.op === "data" ? undefined : fingerprint(session, operation));

  function save(done: number, pending?: string): Promise<void> {
    if (pending || (done > 0 && done < steps.length)) {
      const within = { direction, operation: describeOperation(operation), steps: done, fingerprint: pending };
      return writeRecord(site, migration, { operations: start, within });
    }
    const operations = done < steps.length ? start : end;
    if (operations === 0) return deleteRecord(site, migration.name);
    return writeRecord(site, migration, operations < migration.operations.length ? { operations } : undefined);
  }

  const within = action === move.actions[0] ? move.progress?.within : undefined;
  let done = within?.steps ?? 0;
  if (within?.fingerprint) {
    if (within.fingerprint !== (await look())) done = steps.findIndex((step, at) => at >= done && !step.repeatable) + 1;
    await save(done);
  }

  for (const [at, step] of steps.entries()) {
    if (at < done) continue;
    // A check is not recorded as done, so that it is made again before its statement is tried again.
    if (step.repeatable) {
      await run(step);
      continue;
    }
    const before = await look();
    if (before) await save(done, before);
    try {
      await session.query("BEGIN");
      await commitAfter(session, () => run(step).then(() => save(at + 1)));
    } catch (error) {
      // Once the outcome is known, a repair by hand cannot be mistaken for this statement's work.
      await look()
        .then((now) => (now === before ? save(done) : undefined))
        .catch(() => {});
      throw error;
    }
    done = at + 1;
  }
  if (done < steps.length || !steps.length) await save(steps.length);
}
