import { setTimeout as sleep } from "node:timers/promises";
import type { Lease } from "../backend.ts";
import type { TagVersion } from "./entry.ts";
import { DOWN, type Shelf } from "./shelf.ts";
import type { Task } from "./task.ts";

/** How long others wait for a process that has died while it was computing. A live one renews its lease. */
const LEASE_MS = 3000;
const FIRST_POLL_MS = 5;
const LONGEST_POLL_MS = 100;
/** Node fires a longer timer at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface FlightPlan {
  /** False when the backend has just failed: the result is computed and shared, but not stored. */
  readonly isUp: boolean;
  /** Whether to wait for another process that is computing the same entry. */
  readonly waits: boolean;
  /** The present versions of tags, or `undefined` if the backend has failed. */
  versionsOf(tags: readonly string[]): Promise<readonly TagVersion[] | undefined>;
}

/** One computation of one entry, which other callers in this process may wait for. */
export class Flight<Value> {
  readonly tags: readonly string[];
  readonly deadline: number;
  /** The value, or `undefined` if it is not for sharing. */
  readonly landed: Promise<Value | undefined>;
  /** True once its entry has been invalidated, so that the result may be out of date. */
  isRevoked = false;
  readonly #shelf: Shelf;
  readonly #task: Task<Value>;
  #lease: Lease | undefined;
  #ended: Promise<void> | undefined;

  constructor(shelf: Shelf, task: Task<Value>, plan: FlightPlan) {
    this.#shelf = shelf;
    this.#task = task;
    this.tags = task.tags();
    this.deadline = performance.now() + task.timing.lockTimeout;
    this.landed = this.#fly(plan);
  }

  /** Keeps its result from being stored, and lets a new computation begin without waiting for this one. */
  revoke(): void {
    this.isRevoked = true;
    void this.#release();
  }

  /** Resolves when it has landed, or has been revoked for passing its deadline. */
  ended(): Promise<void> {
    this.#ended ??= new Promise((resolve) => {
      const end = () => {
        clearTimeout(timer);
        resolve();
      };
      const giveUp = () => {
        this.revoke();
        end();
      };
      const left = Math.min(Math.max(this.deadline - performance.now(), 0), LONGEST_TIMER_MS);
      const timer = setTimeout(giveUp, left).unref();
      this.landed.then(end, end);
    });
    return this.#ended;
  }

  async #fly(plan: FlightPlan): Promise<Value | undefined> {
    const renewal = setInterval(() => this.#renew(), LEASE_MS / 3).unref();
    try {
      const found = plan.isUp ? await this.#takeTurn(plan.waits) : DOWN;
      if (typeof found === "object") return found.value;
      const versions = found === "ours" ? await plan.versionsOf(this.tags) : undefined;
      if (this.isRevoked) await this.#release();
      const computed = await this.#task.compute();
      if (computed?.keep && versions) await this.#store(computed.value, versions);
      return computed?.value;
    } finally {
      clearInterval(renewal);
      await this.#release();
    }
  }

  /** Waits until the entry is there or is ours to compute. */
  async #takeTurn(waits: boolean): Promise<{ value: Value } | "ours" | "theirs" | typeof DOWN> {
    const { backend } = this.#shelf;
    for (let pause = FIRST_POLL_MS; ; pause = Math.min(pause * 2, LONGEST_POLL_MS)) {
      const lease = await this.#shelf.attempt(this.#task, () => backend.lock?.(this.#task.key, LEASE_MS / 1000));
      if (lease === DOWN) return DOWN;
      this.#lease = lease;
      // Whoever had the lock before may have stored the entry since this caller missed it.
      const entry = await this.#shelf.read(this.#task);
      if (entry === DOWN) return DOWN;
      if (entry && entry.freshUntil > Date.now()) return entry;
      if (lease || !backend.lock) return "ours";
      if (!waits || performance.now() > this.deadline) return "theirs";
      await sleep(pause);
    }
  }

  async #store(value: Value, versions: readonly TagVersion[]): Promise<void> {
    if (this.isRevoked) return;
    const lease = this.#lease;
    const outcome = await this.#shelf.write(this.#task, value, versions, lease);
    if (outcome === false) this.isRevoked = true;
    else if (lease) this.#lease = undefined;
    // With no lease, an invalidation can overtake the write.
    else if (this.isRevoked) await this.#shelf.attempt(this.#task, () => this.#shelf.backend.delete(this.#task.key));
  }

  async #release(): Promise<void> {
    const lease = this.#lease;
    this.#lease = undefined;
    if (lease) await this.#shelf.attempt(this.#task, () => lease.release());
  }

  #renew(): void {
    const lease = this.#lease;
    // A computation that hangs must not keep the entry from everyone for ever.
    if (lease && performance.now() < this.deadline) void this.#shelf.attempt(this.#task, () => lease.renew());
  }
}
