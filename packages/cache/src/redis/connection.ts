import { IoliteError, isIoliteError } from "@iolite/types";
import { openClient, type RedisClient, whenReady } from "./client.ts";

/** After a call has timed out, others fail at once; one is let through this often to see whether Redis is back. */
const PROBE_INTERVAL_MS = 1000;

/** Runs commands so that each either succeeds or fails within the timeout. */
export class Connection {
  readonly #source: string | RedisClient;
  readonly #timeout: number;
  #client: RedisClient | undefined;
  #opening: Promise<RedisClient> | undefined;
  #nextProbeAt: number | undefined;
  readonly #running = new Set<Promise<unknown>>();

  constructor(source: string | RedisClient, timeout: number) {
    this.#source = source;
    this.#timeout = timeout;
  }

  async run<Result>(command: (client: RedisClient) => Promise<Result>): Promise<Result> {
    // Loading the library is slow on a busy machine, and is no fault of Redis. `openClient` reports its absence.
    if (typeof this.#source === "string" && !this.#client) await import("ioredis").catch(() => {});
    if (this.#nextProbeAt !== undefined) {
      if (performance.now() < this.#nextProbeAt) throw unavailable("has stopped answering");
      this.#nextProbeAt = performance.now() + PROBE_INTERVAL_MS;
    }
    const running = this.#withinTimeout(command);
    this.#running.add(running);
    return await running.finally(() => this.#running.delete(running));
  }

  /** Lets calls finish, then closes a connection of its own. A later call opens another. */
  async close(): Promise<void> {
    await Promise.allSettled(this.#running);
    if (typeof this.#source !== "string") return;
    if (this.#client?.status === "ready") this.#client.disconnect();
    this.#client = undefined;
    this.#opening?.then((late) => late.disconnect()).catch(() => {});
  }

  #withinTimeout<Result>(command: (client: RedisClient) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      let isOver = false;
      const giveUp = () => {
        if (isOver) return;
        isOver = true;
        this.#nextProbeAt = performance.now() + PROBE_INTERVAL_MS;
        reject(unavailable(`did not answer within ${this.#timeout} ms`));
      };
      // Timers run before sockets are read, so after a stall of this process the answer may be waiting already.
      const timer = setTimeout(() => setImmediate(giveUp), this.#timeout);
      this.#ready()
        .then(async (client) => {
          if (!isOver) resolve(await command(client));
        })
        .catch((error: unknown) => reject(isIoliteError(error) ? error : unavailable("failed", error)))
        .finally(() => {
          isOver = true;
          clearTimeout(timer);
          // Any outcome, however late, ends the silence: there is an answer, or a refusal that costs no wait.
          this.#nextProbeAt = undefined;
        });
    });
  }

  async #ready(): Promise<RedisClient> {
    if (this.#client?.status === "ready") return this.#client;
    const source = this.#source;
    this.#opening ??= (typeof source === "string" ? openClient(source, this.#timeout) : whenReady(source)).finally(
      () => {
        this.#opening = undefined;
      },
    );
    this.#client = await this.#opening;
    return this.#client;
  }
}

function unavailable(what: string, cause?: unknown): IoliteError {
  const reason = cause instanceof Error && cause.message ? ` (${cause.message.replace(/\.$/, "")})` : "";
  return new IoliteError("IOLITE_CACHE_UNAVAILABLE", `Redis ${what}${reason}.`, {
    hint: "Check that it runs and can be reached. The backend resumes by itself.",
    // Its other fields hold the command's arguments, which may be a password or a user's data.
    cause: cause instanceof Error ? new Error(cause.message) : cause,
  });
}
