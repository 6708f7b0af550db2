import { type AppInfo, type Hook, IoliteError } from "@iolite/types";
import type { AppOptions, Lifespan } from "./options.ts";

/** One app's start-up hooks, and the way back from however far they got. */
export class Life {
  readonly startup: Hook[] = [];
  readonly shutdown: Hook[] = [];
  readonly afterStartup: Hook[] = [];
  readonly beforeShutdown: Hook[] = [];
  readonly disposals: (() => unknown)[] = [];
  readonly #app: AppInfo;
  readonly #options: AppOptions;
  readonly #dueHooks: (() => unknown)[] = [];
  readonly #dueFirst: (() => unknown)[] = [];
  readonly #lifespans: (() => unknown)[] = [];

  constructor(app: AppInfo, options: AppOptions) {
    this.#app = app;
    this.#options = options;
  }

  /** Enters the lifespans, then runs the plugins' hooks and the app's. */
  async begin(): Promise<void> {
    const { lifespan = [], onStartup = [], onShutdown = [] } = this.#options;
    for (const each of [lifespan].flat()) await this.#enter(each);
    await this.#run(this.startup, this.shutdown, this.#dueHooks);
    await this.#run([onStartup].flat(), [onShutdown].flat(), this.#dueHooks);
  }

  /** Runs the hooks that wait for every app in the tree to have begun. */
  beginWork(): Promise<void> {
    return this.#run(this.afterStartup, this.beforeShutdown, this.#dueFirst);
  }

  /** Undoes what `beginWork` has done, and gives the errors of the steps that failed. */
  endWork(): Promise<unknown[]> {
    return runAll(() => this.#dueFirst.shift());
  }

  /** Undoes what `begin` has done, in reverse, and gives the errors of the steps that failed. */
  end(): Promise<unknown[]> {
    // Dependencies go after the shutdown hooks, which may use them, and before the lifespans, which they may use.
    return runAll(() => this.#dueHooks.shift() ?? this.disposals.pop() ?? this.#lifespans.pop());
  }

  /** Shutdown hooks are due as soon as one start-up hook has run, since from then on there is something to undo. */
  async #run(startup: readonly Hook[], shutdown: readonly Hook[], steps: (() => unknown)[]): Promise<void> {
    const due = () => steps.unshift(...shutdown.map((hook) => () => hook(this.#app)));
    for (const [index, hook] of startup.entries()) {
      await hook(this.#app);
      if (index === 0) due();
    }
    if (startup.length === 0) due();
  }

  async #enter(lifespan: Lifespan): Promise<void> {
    const generator = lifespan(this.#app);
    if (typeof generator?.next !== "function" || (await generator.next()).done) throw invalid("did not yield");
    this.#lifespans.push(async () => {
      if ((await generator.next()).done) return;
      await generator.return(undefined);
      throw invalid("yielded twice");
    });
  }
}

/** Runs steps until there is no next one. One step's error stops no other; all are given back. */
export async function runAll(next: () => (() => unknown) | undefined): Promise<unknown[]> {
  const errors: unknown[] = [];
  for (let step = next(); step; step = next()) {
    try {
      await step();
    } catch (error) {
      errors.push(error);
    }
  }
  return errors;
}

function invalid(what: string): IoliteError {
  return new IoliteError("IOLITE_LIFESPAN_INVALID", `A lifespan ${what}.`, {
    hint: "Write it as async function* (app) { start; yield; stop; }.",
  });
}
