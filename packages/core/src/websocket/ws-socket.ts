import { setImmediate } from "node:timers";
import type { WebSocket } from "ws";
import type { AppRequest } from "../request/request.ts";
import { encodeJson } from "../response/encoders.ts";
import { closeFor } from "./session.ts";
import type { Socket, SocketClose, SocketMessage } from "./socket.ts";

/** With this many messages unread, the connection is not read further. */
const BACKLOG = 16;
/** A peer that has not answered one ping by the time of the next is gone. */
const PING_MS = 30_000;
const MAX_REASON_BYTES = 123;

/** A `Socket` on the `ws` package. */
export class WsSocket implements Socket {
  readonly request: AppRequest;
  readonly closed: Promise<SocketClose>;
  readonly #ws: WebSocket;
  readonly #unread: SocketMessage[] = [];
  readonly #readers: ((message: SocketMessage | undefined) => void)[] = [];
  readonly #listeners: ((message: SocketMessage) => unknown)[] = [];
  readonly #work: Promise<unknown>[] = [];

  constructor(ws: WebSocket, request: AppRequest) {
    this.request = request;
    this.#ws = ws;
    // With the default `binaryType`, a message is one buffer.
    ws.on("message", (data: Buffer, isBinary) => this.#arrive(isBinary ? data : data.toString()));
    // A peer's breach of the protocol or of the size limit. `ws` closes the connection with the fitting code.
    ws.on("error", (err) => request.app.logger.debug({ err }, "WebSocket closed for a protocol error"));
    this.closed = new Promise((resolve) => {
      ws.once("close", (code, reason) => {
        for (const read of this.#readers.splice(0)) read(undefined);
        request.abort();
        resolve({ code, reason: reason.toString() });
      });
    });
    this.#keepAlive();
  }

  get protocol(): string {
    return this.#ws.protocol;
  }

  send(message: unknown): Promise<boolean> {
    const isRaw = typeof message === "string" || message instanceof Uint8Array || message instanceof ArrayBuffer;
    const data = isRaw ? message : encodeJson(message, this.request.app.encoders);
    // A write can complete within the same tick, and a loop of them would keep every other request waiting.
    return new Promise((resolve) => this.#ws.send(data, (error) => setImmediate(resolve, !error)));
  }

  async receive(): Promise<SocketMessage | undefined> {
    if (this.#unread.length <= 1) this.#ws.resume();
    if (this.#unread.length > 0 || this.#ws.readyState === this.#ws.CLOSED) return this.#unread.shift();
    return new Promise((resolve) => this.#readers.push(resolve));
  }

  async receiveJson(): Promise<unknown> {
    const message = await this.receive();
    if (message === undefined) return undefined;
    try {
      const text = typeof message === "string" ? message : Buffer.from(message).toString();
      return JSON.parse(text, (key, value) => (key === "__proto__" ? undefined : value));
    } catch {
      this.close(1007, "The message is not JSON.");
      return undefined;
    }
  }

  on(event: "message" | "close", listener: (value: never) => unknown): void {
    // The overloads of `Socket` pair each event with its listener.
    const call = listener as (value: SocketMessage | SocketClose) => unknown;
    const guard = (work: Promise<unknown>) =>
      this.#work.push(work.catch((error) => closeFor(error, this, this.request)));
    if (event === "close") guard(this.closed.then(call));
    else if (this.#listeners.push(call) === 1) guard(this.#feedListeners());
  }

  close(code = 1000, reason = ""): void {
    const bytes = Buffer.alloc(MAX_REASON_BYTES);
    this.#ws.close(code, bytes.subarray(0, bytes.write(reason)));
    // The peer's answer may be waiting behind unread messages.
    this.#ws.resume();
  }

  async *[Symbol.asyncIterator](): AsyncIterator<SocketMessage> {
    for (let message = await this.receive(); message !== undefined; message = await this.receive()) yield message;
  }

  /** Resolves after `closed`, when the listeners have finished too. */
  async finished(): Promise<void> {
    await this.closed;
    await Promise.all(this.#work);
  }

  async #feedListeners(): Promise<void> {
    for await (const message of this) for (const listener of this.#listeners) await listener(message);
  }

  #arrive(message: SocketMessage): void {
    const read = this.#readers.shift();
    const isOpen = this.#ws.readyState === this.#ws.OPEN;
    if (read) read(message);
    // While it closes, the connection is read to its end, so what is past the backlog has to go.
    else if (isOpen || this.#unread.length < BACKLOG) this.#unread.push(message);
    if (isOpen && this.#unread.length >= BACKLOG) this.#ws.pause();
  }

  #keepAlive(): void {
    const ws = this.#ws;
    let hasAnswered = true;
    let hasLeft = true;
    ws.on("pong", () => {
      hasAnswered = true;
    });
    const timer = setInterval(() => {
      // While the connection is not read, no answer can be seen. A ping that cannot even leave still shows a stall.
      if (ws.isPaused ? !hasLeft : !hasAnswered) return ws.terminate();
      hasAnswered = ws.isPaused;
      hasLeft = false;
      ws.ping(undefined, undefined, () => {
        hasLeft = true;
      });
    }, PING_MS);
    ws.once("close", () => clearInterval(timer));
  }
}
