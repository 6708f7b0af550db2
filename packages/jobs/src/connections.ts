import { settings } from "@iolite/settings";
import { IoliteError } from "@iolite/types";
import { checkedDriver } from "./checks.ts";
import type { Definition } from "./definition.ts";
import type { Connection, JobDriver } from "./driver.ts";

/** For each job, its connections in the runners that have it, in the order started. */
const attached = new WeakMap<Definition, Connection[]>();
/** Connections for jobs that no runner has. Each lasts while calls overlap, so a script ends by itself. */
const passing = new Map<JobDriver, { readonly opening: Promise<Connection>; users: number }>();

/** Sends a job's calls to a connection. */
export function attach(definition: Definition, connection: Connection): void {
  attached.set(definition, [...(attached.get(definition) ?? []), connection]);
}

export function detach(definition: Definition, connection: Connection): void {
  attached.set(definition, attached.get(definition)?.filter((each) => each !== connection) ?? []);
}

/** The `scheduler` of these settings, or else of the active ones. */
export function driverFromSettings(own?: Readonly<Record<string, unknown>>): JobDriver | undefined {
  const chosen = own?.scheduler ?? settings.scheduler;
  return chosen === undefined ? undefined : checkedDriver(chosen, "The scheduler setting");
}

export async function withConnection<Result>(
  definition: Definition,
  use: (connection: Connection) => Promise<Result>,
): Promise<Result> {
  const connection = attached.get(definition)?.at(-1);
  if (connection) return await use(connection);

  const driver = definition.driver ?? driverFromSettings();
  if (!driver?.durable) {
    throw new IoliteError("IOLITE_JOB_NOT_STARTED", `Nothing that is running has the job "${definition.name}".`, {
      hint: "List it in the jobs() plugin of an app that has started, or in startJobs().",
    });
  }
  const shared = passing.get(driver) ?? { opening: driver.connect(settings.logger ?? console), users: 0 };
  passing.set(driver, shared);
  shared.users++;
  try {
    return await use(await shared.opening);
  } finally {
    if (--shared.users === 0) {
      passing.delete(driver);
      await (await shared.opening).close();
    }
  }
}
