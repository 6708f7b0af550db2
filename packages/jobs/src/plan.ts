import type { Container } from "@iolite/di";
import { IoliteError } from "@iolite/types";
import { invalid } from "./checks.ts";
import { type AnyJob, definitionOf } from "./definition.ts";
import { payloadOf } from "./message.ts";
import type { PlannedJob } from "./perform.ts";
import type { Schedule } from "./schedule.ts";

/** Finds every mistake that can be found before a job runs. A scheduled job need not be listed as well. */
export async function planJobs(jobs: readonly AnyJob[], schedules: readonly Schedule[], container: Container) {
  if (!Array.isArray(jobs) || !Array.isArray(schedules)) {
    throw invalid("jobs or schedules is not a list.", "Give arrays: { jobs: [mail], schedules: [nightly] }.");
  }
  const planned = new Map<string, PlannedJob & { schedules: Map<string, Schedule> }>();

  function add(job: AnyJob) {
    const definition = definitionOf(job, "An entry of jobs");
    const { name, inputs } = definition;
    const known = planned.get(name);
    if (known && known.definition !== definition) throw duplicate(`Two jobs are called "${name}".`, "Rename one.");
    const entry = known ?? { definition, withInputs: container.prepare(inputs, `job "${name}"`), schedules: new Map() };
    planned.set(name, entry);
    return entry;
  }

  for (const job of jobs) add(job);
  for (const each of schedules) {
    if (typeof each?.next !== "function") {
      throw invalid("An entry of schedules is not one.", "Make it with schedule().");
    }
    const entry = add(each.job);
    if (entry.schedules.has(each.key)) {
      throw duplicate(`The job "${each.job.name}" has the schedule "${each.key}" twice.`, "Give each a name.");
    }
    await entry.definition.check(payloadOf(each.message));
    entry.schedules.set(each.key, each);
  }
  return [...planned.values()];
}

function duplicate(problem: string, hint: string): IoliteError {
  return new IoliteError("IOLITE_JOB_DUPLICATE", problem, { hint });
}
