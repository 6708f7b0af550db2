import { setImmediate } from "node:timers";
import { isPromise, type Logger } from "@iolite/types";
import { afterReply, hasAfterWork } from "../pipeline/after-reply.ts";
import type { Names } from "../plan/names.ts";
import type { RouteTable } from "../plan/table.ts";
import type { Trust } from "../request/forwarded.ts";
import { AppRequest } from "../request/request.ts";
import type { Reply } from "../response/reply.ts";
import { plainReply } from "../response/settle.ts";
import type { Exchange } from "../server/exchange.ts";

/** How long requests that were cut off at the deadline have for their clean-up. */
const CLEAN_UP_MS = 200;

interface RuntimeParts {
  readonly table: RouteTable;
  readonly names: Names;
  readonly trust: Trust;
  readonly urls: Set<string>;
  readonly logger: Logger;
  /** Undoes the start, and gives the errors of the steps that failed. */
  end(): Promise<unknown[]>;
}

/** A started app: it takes each exchange through its plan, and knows what work is under way. */
export class Runtime {
  readonly table: RouteTable;
  readonly names: Names;
  readonly trust: Trust;
  readonly urls: Set<string>;
  readonly #parts: RuntimeParts;
  readonly #drainers = new Set<() => void>();
  #idlers: (() => void)[] = [];
  #pending = 0;
  #isDraining = false;
  #isStopped = false;

  constructor(parts: RuntimeParts) {
    this.table = parts.table;
    this.names = parts.names;
    this.trust = parts.trust;
    this.urls = parts.urls;
    this.#parts = parts;
  }

  handle(exchange: Exchange): void {
    const request = new AppRequest(exchange, this);
    this.#pending++;
    // A server outlives an app that is stopped under it, whose dependencies are gone.
    const reply = this.#isStopped ? plainReply("Service Unavailable", request, 503) : this.table.answer(request);
    if (isPromise(reply)) void reply.then((settled) => this.#send(request, settled));
    else this.#send(request, reply);
  }

  /** Has something that never ends by itself, such as a feed, told when a shutdown begins. Gives the way to undo it. */
  onDrain(end: () => void): () => void {
    if (this.#isDraining) end();
    else this.#drainers.add(end);
    return () => this.#drainers.delete(end);
  }

  beginDrain(): void {
    this.#isDraining = true;
    for (const end of this.#drainers) end();
    this.#drainers.clear();
  }

  idle(): Promise<void> {
    return this.#pending === 0 ? Promise.resolve() : new Promise((resolve) => this.#idlers.push(resolve));
  }

  async stop(timeout: number): Promise<void> {
    this.beginDrain();
    let timer: NodeJS.Timeout | undefined;
    const deadline = new Promise((resolve) => {
      timer = setTimeout(resolve, Math.min(Math.max(timeout, CLEAN_UP_MS), 2 ** 31 - 1));
    });
    await Promise.race([this.idle(), deadline]);
    clearTimeout(timer);
    this.#isStopped = true;
    if (this.#pending > 0) this.#parts.logger.warn({ requests: this.#pending }, "Stopping with work still under way");
    // The last answers may still be in a server's outbox, and the process may end right after this.
    await new Promise(setImmediate);

    const errors = await this.#parts.end();
    if (errors.length > 0) throw errors.length === 1 ? errors[0] : new AggregateError(errors, "Shutdown failed.");
  }

  #send(request: AppRequest, reply: Reply): void {
    request.isAnswered = true;
    const sending = request.exchange.send(reply);
    if (sending || hasAfterWork(request, reply)) void afterReply(request, reply, sending).then(() => this.#finished());
    else this.#finished();
  }

  #finished(): void {
    if (--this.#pending > 0 || this.#idlers.length === 0) return;
    const idlers = this.#idlers;
    this.#idlers = [];
    for (const resolve of idlers) resolve();
  }
}
