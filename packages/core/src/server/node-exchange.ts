import type { IncomingMessage, ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import { setImmediate } from "node:timers";
import type { Logger } from "@iolite/types";
import { readTooLate } from "../body/body-errors.ts";
import { checkedChunk } from "../response/byte-streams.ts";
import { isBodiless, isStreamed, type Reply } from "../response/reply.ts";
import { Source } from "../response/source.ts";
import type { Connections } from "./connections.ts";
import type { Exchange } from "./exchange.ts";
import { headerLines, withNumericLength } from "./header-lines.ts";
import type { Finished, Outbox } from "./outbox.ts";
import { closeAfterReply } from "./unread-body.ts";

/** Up to this many bytes, a copy comes out of Node's pool and costs less than a write out of turn. */
const CHEAP_TO_COPY = 4000;

/** What the exchanges of one server share. */
export interface ServerState {
  /** Milliseconds for which a caller may take none of a response. */
  readonly stallTimeout: number;
  readonly outbox: Outbox;
  readonly connections: Connections;
  readonly logger: Logger;
}

/** One request on `node:http`. */
export class NodeExchange implements Exchange, Finished {
  readonly method: string;
  readonly target: string;
  protected readonly incoming: IncomingMessage;
  protected readonly outgoing: ServerResponse;
  readonly #server: ServerState;
  #awaitsContinue: boolean;
  #isSent = false;
  #body: string | Uint8Array | null = null;

  constructor(incoming: IncomingMessage, outgoing: ServerResponse, server: ServerState, awaitsContinue: boolean) {
    const url = incoming.url ?? "/";
    this.method = incoming.method ?? "GET";
    // A proxy may send the whole URL (RFC 9112, section 3.2.2).
    this.target = url.charCodeAt(0) === 47 ? url : url.replace(/^https?:\/\/[^/?]*\/?/i, "/");
    this.incoming = incoming;
    this.outgoing = outgoing;
    this.#server = server;
    this.#awaitsContinue = awaitsContinue;
  }

  get canUpgrade(): boolean {
    return false;
  }

  get scheme() {
    return "encrypted" in this.incoming.socket ? "https" : "http";
  }

  get host(): string {
    return this.header("host") ?? "localhost";
  }

  get client() {
    const { remoteAddress, remotePort } = this.incoming.socket;
    return { host: remoteAddress?.replace(/^::ffff:(?=\d+\.)/, ""), port: remotePort };
  }

  header(name: string): string | null {
    const value = this.incoming.headers[name];
    if (typeof value === "string") return value;
    return Array.isArray(value) ? value.join(", ") : null;
  }

  get(name: string): string | null {
    return this.header(name.toLowerCase());
  }

  has(name: string): boolean {
    return this.get(name) !== null;
  }

  *[Symbol.iterator](): Iterator<[string, string]> {
    for (const name of Object.keys(this.incoming.headers)) yield [name, this.header(name) ?? ""];
  }

  openBody(): Readable | null {
    if (!this.hasBody()) return null;
    // By now Node is discarding the body, and what is left would pass for the whole.
    if (this.#isSent || this.outgoing.writableEnded) throw readTooLate();
    if (this.#awaitsContinue && !this.outgoing.headersSent) this.outgoing.writeContinue();
    this.#awaitsContinue = false;
    return this.incoming;
  }

  onDisconnect(listener: () => void): void {
    this.#onClose(() => {
      if (!this.outgoing.writableFinished) listener();
    });
  }

  send(reply: Reply): Promise<void> | undefined {
    const { outgoing, incoming } = this;
    const isHead = this.method === "HEAD";
    const lines = headerLines(reply, isHead);
    if (this.#server.connections.endsWith(outgoing)) outgoing.shouldKeepAlive = false;
    if (!incoming.complete && this.hasBody()) closeAfterReply(incoming, outgoing);

    const body = isHead || isBodiless(reply.status) ? null : reply.body;
    if (isStreamed(body)) {
      outgoing.writeHead(reply.status, withNumericLength(lines));
      return this.#pump(Source.of(body));
    }
    outgoing.writeHead(reply.status, lines);
    this.#isSent = true;
    // An encoder may reuse its buffer for the next request, so bytes wait only as a copy.
    const isBytes = typeof body !== "string" && body !== null;
    const mayWait = !isBytes || body.length <= CHEAP_TO_COPY;
    this.#body = isBytes && mayWait ? Buffer.from(body) : body;
    if (mayWait) this.#server.outbox.add(this);
    else this.deliver();
    return undefined;
  }

  deliver(): void {
    try {
      this.#end(this.#body);
    } catch (err) {
      this.outgoing.destroy();
      this.#server.logger.error({ err }, "A response could not be written");
    }
  }

  flushed(): Promise<void> {
    return new Promise((resolve) => this.#onClose(resolve));
  }

  hasBody(): boolean {
    const { headers } = this.incoming;
    return headers["transfer-encoding"] !== undefined || (headers["content-length"] ?? "0") !== "0";
  }

  #end(body: string | Uint8Array | null): void {
    this.outgoing.end(body);
    // However small it is, earlier responses may have filled the socket's buffer.
    if (this.outgoing.writableLength > 0) this.#limitStall();
  }

  #limitStall(): void {
    const { socket } = this.incoming;
    // The timeout is the socket's, so it ends before Node's own listener hands that to the next response.
    this.outgoing.setTimeout(this.#server.stallTimeout).prependOnceListener("finish", () => socket.setTimeout(0));
  }

  /** A response that waits behind another on its connection is told nothing when that closes, so watch both. */
  #onClose(listener: () => void): void {
    const { outgoing } = this;
    const { socket } = this.incoming;
    const closed = () => {
      outgoing.off("close", closed);
      socket.off("close", closed);
      listener();
    };
    outgoing.on("close", closed);
    if (outgoing.closed || socket.destroyed) closed();
    else if (!outgoing.socket) socket.setMaxListeners(0).on("close", closed);
  }

  async #pump(source: Source<string | Uint8Array>): Promise<void> {
    const { outgoing } = this;
    let resume = () => {};
    let isGone = false;
    outgoing.on("drain", () => resume());
    this.#onClose(() => {
      isGone = true;
      void source.close();
      resume();
    });
    // Too few or too many bytes for a declared length would corrupt the next response on this connection.
    outgoing.strictContentLength = true;
    outgoing.flushHeaders();
    try {
      for await (const chunk of source) {
        if (outgoing.write(checkedChunk(chunk)) || isGone) continue;
        outgoing.setTimeout(this.#server.stallTimeout);
        await new Promise<void>((resolve) => {
          resume = resolve;
        });
        outgoing.setTimeout(0);
        // A quick reader drains within the same tick, and would keep every other request waiting.
        await new Promise(setImmediate);
      }
      if (!isGone) this.#end(null);
    } catch (error) {
      // The status has left, so a broken connection is the only way to say that the body is not whole.
      const { socket } = outgoing;
      if (socket) socket.destroySoon();
      else outgoing.destroy();
      throw error;
    } finally {
      await source.close();
    }
  }
}
