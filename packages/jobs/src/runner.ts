import { type Container, createContainer } from "@iolite/di";
import { settings } from "@iolite/settings";
import { type AppInfo, type Binding, type Duration, type Logger, toMilliseconds } from "@iolite/types";
import { checkedDriver, invalid } from "./checks.ts";
import { attach, detach, driverFromSettings } from "./connections.ts";
import type { AnyJob } from "./definition.ts";
import type { Connection, JobDriver } from "./driver.ts";
import { inProcess } from "./in-process.ts";
import { planJobs } from "./plan.ts";
import type { Schedule } from "./schedule.ts";
import { type ConnectedJob, Shift } from "./shift.ts";

export interface JobsOptions {
  readonly jobs?: readonly AnyJob[];
  readonly schedules?: readonly Schedule[];
  /** For jobs that name none. The default is the `scheduler` setting, or else `inProcess()`. */
  readonly driver?: JobDriver;
  /** Whether this process also runs durable jobs and their schedules. Those of `inProcess()` always run here. */
  readonly work?: boolean;
  /** Made by `provide`, for these jobs. They win over the app's. */
  readonly dependencies?: readonly Binding[];
  /** How long a stop waits for runs. The default is `"10s"`. */
  readonly shutdownTimeout?: Duration;
  /** The default is the app's logger, or else the `logger` setting, or else `console`. */
  readonly logger?: Logger;
}

export const JOBS_OPTIONS = ["jobs", "schedules", "driver", "work", "dependencies", "shutdownTimeout", "logger"];

/** Some jobs, from when they can be enqueued until they are stopped. */
export class Runner {
  readonly logger: Logger;
  readonly #options: JobsOptions;
  readonly #app: AppInfo | undefined;
  readonly #shutdownTimeout: number;
  readonly #container: Container;
  readonly #connections = new Map<JobDriver, Connection>();
  readonly #jobs: ConnectedJob[] = [];
  #local: Shift | undefined;
  #durable: Shift | undefined;
  #drained: Promise<void> | undefined;
  #stopped: Promise<void> | undefined;

  constructor(options: JobsOptions, app?: AppInfo) {
    if (typeof (options.work ?? true) !== "boolean") throw invalid("work is not a boolean.", "Give true or false.");
    this.#options = options;
    this.#app = app;
    this.#shutdownTimeout = toMilliseconds(options.shutdownTimeout ?? 10, "The shutdownTimeout");
    this.logger = options.logger ?? app?.logger ?? settings.logger ?? console;
    this.#container = createContainer({ app, dependencies: options.dependencies, logger: this.logger });
  }

  get hasDurableJobs(): boolean {
    return this.#jobs.some((job) => job.isDurable);
  }

  /** Checks the jobs, and lets them be enqueued. Nothing runs yet. */
  async open(): Promise<void> {
    const { jobs = [], schedules = [], driver: given } = this.#options;
    const chosen = given === undefined ? driverFromSettings(this.#app?.settings) : checkedDriver(given, "The driver");
    const fallback = chosen ?? inProcess();
    for (const job of await planJobs(jobs, schedules, this.#container)) {
      const driver = job.definition.driver ?? fallback;
      const connection = this.#connections.get(driver) ?? (await driver.connect(this.logger));
      this.#connections.set(driver, connection);
      this.#jobs.push({ ...job, connection, isDurable: driver.durable });
      attach(job.definition, connection);
    }
  }

  /** Begins to run the jobs that no other process could. */
  workLocally(): void {
    const local = this.#jobs.filter((job) => !job.isDurable);
    if (local.length === 0) return;
    const jobs = local.map((job) => job.definition.name);
    this.logger.warn({ jobs }, "These jobs run in this process and are not durable: use bullmq() to keep them");
    this.#local = new Shift(local, this.logger);
  }

  workDurably(): void {
    if (this.#drained) return;
    this.#durable ??= new Shift(
      this.#jobs.filter((job) => job.isDurable),
      this.logger,
    );
  }

  /** Drains the durable jobs. They can still be enqueued. */
  async rest(): Promise<void> {
    await this.#durable?.end(this.#shutdownTimeout);
    this.#durable = undefined;
  }

  /** Ends all work for good. Durable jobs can still be enqueued, since another process will run them. */
  drain(): Promise<void> {
    this.#drained ??= this.#drain();
    return this.#drained;
  }

  stop(): Promise<void> {
    this.#stopped ??= this.#stop();
    return this.#stopped;
  }

  async #drain(): Promise<void> {
    const deadline = Date.now() + this.#shutdownTimeout;
    // A run may enqueue another as it ends, so local jobs drain last, and the connections outlast both.
    await this.rest();
    await this.#local?.end(Math.max(deadline - Date.now(), 0));
    await this.#disconnect((driver) => !driver.durable);
  }

  async #stop(): Promise<void> {
    await this.drain();
    await this.#disconnect((driver) => driver.durable);
    await this.#container.close();
  }

  async #disconnect(isChosen: (driver: JobDriver) => boolean): Promise<void> {
    const chosen = [...this.#connections].filter(([driver]) => isChosen(driver)).map(([, connection]) => connection);
    for (const { definition, connection } of this.#jobs)
      if (chosen.includes(connection)) detach(definition, connection);
    await Promise.all(chosen.map((connection) => connection.close()));
  }
}
