import { setTimeout } from "node:timers/promises";
import { abandon, send, Unanswered } from "./caller.ts";
import type { Traffic } from "./traffic.ts";

const CALLERS = 32;
const ABANDONED_SHARE = 0.02;
const OUTAGE_MS = 1500;
/** A connection that died in an outage may be found out only by the next request to use it. */
const RECOVERY_MS = 1000;

interface Restartable {
  stop(): Promise<void>;
  restart(): Promise<void>;
}

/** Callers who each send one request after another, and the tally of what they got. */
export class Load {
  sent = 0;
  answered = 0;
  abandoned = 0;
  /** Answers of 500 and over to requests that came while PostgreSQL was away. Redis being away excuses none. */
  excused = 0;
  /** How often each wrong outcome came. */
  readonly faults = new Map<string, number>();
  readonly #traffic: Traffic;
  readonly #awayUntil = { postgres: 0, redis: 0 };

  constructor(traffic: Traffic) {
    this.#traffic = traffic;
  }

  /** Sends requests, and walks away from some, until `isDone`. */
  run(isDone: () => boolean): Promise<unknown> {
    return everyCaller(async () => {
      while (!isDone()) {
        this.sent++;
        const work = Math.random() < ABANDONED_SHARE ? this.#abandon() : this.#call();
        await work.catch((error) => this.#note(String(error)));
      }
    });
  }

  /** Sends requests until the server takes no more connections. */
  runUntilRefused(): Promise<unknown> {
    return everyCaller(async () => {
      try {
        while (true) await this.#call();
      } catch (error) {
        if (!(error instanceof Unanswered) || error.wasConnected) this.#note(String(error));
      }
    });
  }

  /** Crashes a server and brings it back. */
  async interrupt(name: "postgres" | "redis", server: Restartable): Promise<void> {
    this.#awayUntil[name] = Number.POSITIVE_INFINITY;
    await server.stop();
    await setTimeout(OUTAGE_MS);
    await server.restart();
    this.#awayUntil[name] = Date.now() + RECOVERY_MS;
  }

  async #call(): Promise<void> {
    const step = this.#traffic.next();
    const sentAt = Date.now();
    const { status, text } = await send(step);
    this.answered++;
    if (status === step.status) step.onAnswer?.(text);
    else if (status >= 500 && sentAt < this.#awayUntil.postgres) this.excused++;
    else this.#note(`${step.method} ${step.path} got ${status}, not ${step.status}: ${text.slice(0, 100)}`);
  }

  #abandon(): Promise<void> {
    this.abandoned++;
    // Half of them are sent whole.
    return abandon(this.#traffic.next(), Math.min(1, 0.01 + 2 * Math.random()));
  }

  #note(fault: string): void {
    const kind = fault.replace(/[\w-]{30,}/g, "…");
    this.faults.set(kind, (this.faults.get(kind) ?? 0) + 1);
  }
}

function everyCaller(work: () => Promise<void>): Promise<unknown> {
  return Promise.all(Array.from({ length: CALLERS }, work));
}
