import type { IncomingMessage, ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import { readTooLate } from "../body/body-errors.ts";
import { checkedChunk } from "../response/byte-streams.ts";
import { isBodiless, isStreamed, type Reply } from "../response/reply.ts";
import { Source } from "../response/source.ts";
import type { Exchange } from "./exchange.ts";
import { headerLines } from "./header-lines.ts";
import type { Outbox } from "./outbox.ts";
import { closeAfterReply } from "./unread-body.ts";

/** A body of this size may not fit the socket's buffer, so its reader can stall. */
const LARGE_BODY = 64 * 1024;

/** What the exchanges of one server share. */
export interface ServerState {
  isClosing: boolean;
  /** Milliseconds for which a caller may take none of a response. */
  readonly stallTimeout: number;
  readonly outbox: Outbox;
}

/** One request on `node:http`. */
export class NodeExchange implements Exchange {
  readonly method: string;
  readonly target: string;
  protected readonly incoming: IncomingMessage;
  protected readonly outgoing: ServerResponse;
  readonly #server: ServerState;
  #awaitsContinue: boolean;
  #isSent = false;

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
    if (this.#server.isClosing) outgoing.shouldKeepAlive = false;
    if (!incoming.complete && this.hasBody()) closeAfterReply(incoming, outgoing);
    outgoing.writeHead(reply.status, lines);

    const body = isHead || isBodiless(reply.status) ? null : reply.body;
    if (isStreamed(body)) return this.#pump(Source.of(body));
    if (body !== null && body.length > LARGE_BODY) {
      // The timeout is the socket's, so it ends before Node's own listener hands that to the next response.
      outgoing.setTimeout(this.#server.stallTimeout).prependOnceListener("finish", () => incoming.socket.setTimeout(0));
    }
    this.#isSent = true;
    this.#server.outbox.add(outgoing, body);
    return undefined;
  }

  flushed(): Promise<void> {
    return new Promise((resolve) => this.#onClose(resolve));
  }

  hasBody(): boolean {
    const { headers } = this.incoming;
    return headers["transfer-encoding"] !== undefined || (headers["content-length"] ?? "0") !== "0";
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
      if (!isGone) outgoing.end();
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
