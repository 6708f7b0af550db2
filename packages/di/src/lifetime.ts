import type { HttpRequest, Logger, Scope } from "@iolite/types";
import { notInScope } from "./plan-errors.ts";

type DisposeStep = (error: unknown) => unknown;

/** A scope with no request: one run of a container, or an app from its start to its stop. */
export class Lifetime implements Scope {
  readonly #logger: Logger;
  readonly #commits: (() => unknown)[] | undefined;
  readonly #disposals: DisposeStep[] = [];
  #isOver = false;

  constructor(logger: Logger, options: { readonly commits: boolean }) {
    this.#logger = logger;
    this.#commits = options.commits ? [] : undefined;
  }

  get request(): HttpRequest {
    throw notInScope("scope.request");
  }

  onCommit(step: () => unknown): void {
    if (!this.#commits) throw notInScope("scope.onCommit");
    this.#commits.push(step);
  }

  onDispose(step: DisposeStep): void {
    // A slow factory may deliver after the end, and nothing later would clean up for it.
    if (this.#isOver) void this.#attempt(step, undefined);
    else this.#disposals.push(step);
  }

  /** Stops at the first step that throws. */
  async commit(): Promise<void> {
    for (let step = this.#commits?.pop(); step; step = this.#commits?.pop()) await step();
  }

  /** Never rejects: a step that throws is logged, and the rest still run. */
  async dispose(error?: unknown): Promise<void> {
    for (let step = this.#disposals.pop(); step; step = this.#disposals.pop()) await this.#attempt(step, error);
    this.#isOver = true;
  }

  async #attempt(step: DisposeStep, error: unknown): Promise<void> {
    try {
      await step(error);
    } catch (err) {
      this.#logger.error({ err }, "A dispose step failed.");
    }
  }
}
