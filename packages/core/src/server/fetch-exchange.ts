import { Readable } from "node:stream";
import { setImmediate } from "node:timers";
import type { Runtime } from "../app/runtime.ts";
import { readTooLate } from "../body/body-errors.ts";
import { checkedChunk } from "../response/byte-streams.ts";
import { isBodiless, isStreamed, type Reply } from "../response/reply.ts";
import { Source } from "../response/source.ts";
import type { Exchange } from "./exchange.ts";
import { headerLines } from "./header-lines.ts";

export interface FetchOptions {
  /** The caller's address, which a web `Request` does not carry. */
  readonly client?: { readonly host: string; readonly port?: number };
}

/** One web `Request`, answered with a web `Response`. */
export class FetchExchange implements Exchange {
  readonly method: string;
  readonly target: string;
  readonly canUpgrade = false;
  readonly #request: Request;
  readonly #runtime: Runtime;
  readonly #options: FetchOptions | undefined;
  readonly #respond: (response: Response) => void;
  #listeners: (() => void)[] | undefined;
  #isGone = false;
  #isSent = false;

  constructor(request: Request, options: FetchOptions | undefined, runtime: Runtime, respond: (to: Response) => void) {
    const { url } = request;
    const fragment = url.indexOf("#");
    this.method = request.method;
    this.target = url.slice(url.indexOf("/", url.indexOf("//") + 2), fragment < 0 ? undefined : fragment);
    this.#request = request;
    this.#runtime = runtime;
    this.#options = options;
    this.#respond = respond;
  }

  get scheme() {
    return this.#request.url.startsWith("https:") ? "https" : "http";
  }

  get host(): string {
    return this.header("host") ?? new URL(this.#request.url).host;
  }

  get client() {
    return { host: this.#options?.client?.host, port: this.#options?.client?.port };
  }

  header(name: string): string | null {
    return this.#request.headers.get(name);
  }

  get(name: string): string | null {
    return this.header(name);
  }

  has(name: string): boolean {
    return this.#request.headers.has(name);
  }

  [Symbol.iterator](): Iterator<[string, string]> {
    return this.#request.headers[Symbol.iterator]();
  }

  hasBody(): boolean {
    return this.#request.body !== null;
  }

  openBody(): Readable | null {
    const { body, signal } = this.#request;
    // As on a socket, so that what works in a test works when it is served.
    if (body && this.#isSent) throw readTooLate();
    // The reader learns of a failure from the stream's state; an event with no listener would end the process.
    return body && Readable.fromWeb(body, { signal }).on("error", () => {});
  }

  onDisconnect(listener: () => void): void {
    const { signal } = this.#request;
    if (this.#isGone || signal.aborted) {
      listener();
      return;
    }
    if (!this.#listeners) {
      this.#listeners = [];
      signal.addEventListener("abort", () => this.#leave(), { once: true });
    }
    this.#listeners.push(listener);
  }

  send(reply: Reply): Promise<void> | undefined {
    const isHead = this.method === "HEAD";
    const lines = headerLines(reply, isHead);
    const headers: [string, string][] = [];
    for (let i = 0; i < lines.length; i += 2) headers.push([lines[i] ?? "", lines[i + 1] ?? ""]);
    const init = { status: reply.status, headers };

    const body = isHead || isBodiless(reply.status) ? null : reply.body;
    this.#isSent = !isStreamed(body);
    if (!isStreamed(body)) return void this.#respond(new Response(body, init));
    const source = Source.of(body);
    return new Promise<void>((resolve, reject) => {
      this.#respond(new Response(this.#toWebStream(source, resolve, reject), init));
    }).finally(() => {
      this.#isSent = true;
      return source.close();
    });
  }

  flushed(): Promise<void> {
    return new Promise((resolve) => setImmediate(resolve));
  }

  #toWebStream(source: Source<string | Uint8Array>, ended: () => void, failed: (error: unknown) => void) {
    let isRead = false;
    // A body that nobody has begun to read would hold a shutdown up until its deadline.
    const forget = this.#runtime.onDrain(() => setImmediate(() => isRead || this.#leave()));
    const end = () => {
      forget();
      ended();
    };
    return new ReadableStream<Uint8Array>(
      {
        start: (controller) =>
          this.onDisconnect(() => {
            controller.error(this.#request.signal.reason ?? new Error("The response was abandoned."));
            end();
          }),
        pull: async (controller) => {
          isRead = true;
          try {
            const { done, value } = await source.next();
            if (this.#isGone) return;
            if (!done) return controller.enqueue(typeof value === "string" ? Buffer.from(value) : checkedChunk(value));
            controller.close();
          } catch (error) {
            controller.error(error);
            failed(error);
          }
          end();
        },
        cancel: () => this.#leave(),
      },
      { highWaterMark: 0 },
    );
  }

  #leave(): void {
    this.#isGone = true;
    for (const listener of this.#listeners?.splice(0) ?? []) listener();
  }
}
