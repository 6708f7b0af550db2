import type { Logger } from "@iolite/types";
import { DEFINITION } from "./definition.ts";
import type { Connection } from "./driver.ts";
import { VERSION } from "./message.ts";
import type { Schedule } from "./schedule.ts";
import { sleepUntil } from "./timers.ts";

const RETRY_MS = 1000;

/**
 * Keeps a schedule's next run enqueued, as a delayed one, until the signal aborts. Every process does this, under a key
 * made of the time, so one run comes of it and none has to lead. A durable driver holds that run through a restart.
 */
export async function keepSchedule(schedule: Schedule, connection: Connection, logger: Logger, signal: AbortSignal) {
  const definition = schedule.job[DEFINITION];
  const fields = { job: definition.name, schedule: schedule.key };
  let isFailing = false;

  let time = schedule.next()?.getTime();
  if (time === undefined) logger.info(fields, "A schedule's time has passed, so no run is enqueued");
  while (time !== undefined && !signal.aborted) {
    try {
      const message = { version: VERSION, schedule: schedule.key, time };
      const delay = Math.max(time - Date.now(), 0);
      await connection.add(definition, message, { delay, key: `schedule:${schedule.key}:${time}` });
      isFailing = false;
    } catch (err) {
      if (!isFailing && !signal.aborted) logger.error({ err, ...fields }, "A schedule's run could not be enqueued yet");
      isFailing = true;
      await sleepUntil(Date.now() + RETRY_MS, signal);
      continue;
    }
    await sleepUntil(time, signal);
    // Times that went by in an outage, or while the machine slept, are not made up.
    time = schedule.next(new Date(Math.max(time, Date.now())))?.getTime();
  }
}
