import { on } from "node:events";
import { readResult, toJson } from "@iolite/client/internal";
import type { SocketClose, SocketMessage } from "@iolite/core";
import type { WebSocket } from "ws";
import type { Cookies } from "./cookies.ts";
import { ConnectionRefused } from "./refused.ts";
import { toResponse } from "./transport.ts";

/** The caller's end of a WebSocket. Messages wait until they are asked for. */
export interface TestSocket extends AsyncIterable<SocketMessage>, AsyncDisposable {
  /** The subprotocol that was agreed, or `""`. */
  readonly protocol: string;
  readonly closed: Promise<SocketClose>;
  /** Sends a string as text, bytes as binary and anything else as JSON. It rejects once the connection has closed. */
  send(message: unknown): Promise<void>;
  /** The next message, or `undefined` once the connection has closed. */
  receive(): Promise<SocketMessage | undefined>;
  /** The next message as JSON, or `undefined` once the connection has closed. */
  receiveJson(): Promise<unknown>;
  /** The default code is 1000. */
  close(code?: number, reason?: string): Promise<SocketClose>;
}

interface Handshake {
  /** Where the app listens, which `url` need not name. */
  readonly origin: string;
  readonly url: URL;
  readonly headers: Headers;
  readonly protocols: readonly string[];
  readonly cookies: Cookies;
  readonly signal: AbortSignal;
}

/** It uses `ws`, because a standard `WebSocket` hides the response to a handshake that was refused. */
export async function openSocket({ origin, url, headers, protocols, cookies, signal }: Handshake): Promise<TestSocket> {
  const { WebSocket } = await import("ws");
  signal.throwIfAborted();
  cookies.addTo(headers, url);
  const ws = new WebSocket(origin + url.pathname + url.search, [...protocols], {
    headers: Object.fromEntries(headers),
  });
  const leave = () => ws.terminate();
  signal.addEventListener("abort", leave);
  ws.once("close", () => signal.removeEventListener("abort", leave));
  // The app may speak first, so listening begins before the handshake ends.
  const socket = wrap(ws);

  await new Promise((resolve, reject) => {
    ws.once("open", resolve);
    ws.on("error", (error) => reject(signal.aborted ? signal.reason : error));
    ws.once("upgrade", (answer) => cookies.keep(answer.headers["set-cookie"] ?? [], url));
    ws.once("unexpected-response", (_, answer) => {
      cookies.keep(answer.headers["set-cookie"] ?? [], url);
      void readResult(toResponse(answer.statusCode ?? 500, answer.headers, answer, "GET"))
        .then((result) => reject(new ConnectionRefused("a WebSocket", url.pathname, result)), reject)
        .finally(leave);
    });
  });
  return socket;
}

function wrap(ws: WebSocket): TestSocket {
  const messages = on(ws, "message", { close: ["close"] });
  const closed = new Promise<SocketClose>((resolve) => {
    ws.once("close", (code, reason) => resolve({ code, reason: reason.toString() }));
  });

  async function receive(): Promise<SocketMessage | undefined> {
    const { done, value } = await messages.next();
    if (done) return undefined;
    const [data, isBinary] = value;
    return isBinary ? new Uint8Array(data) : String(data);
  }

  function close(code = 1000, reason = ""): Promise<SocketClose> {
    ws.close(code, reason);
    return closed;
  }

  return {
    get protocol() {
      return ws.protocol;
    },
    closed,
    send: (message) =>
      new Promise((resolve, reject) => ws.send(encode(message), (error) => (error ? reject(error) : resolve()))),
    receive,
    async receiveJson() {
      const message = await receive();
      return message === undefined ? undefined : JSON.parse(Buffer.from(message).toString());
    },
    close,
    [Symbol.asyncDispose]: async () => void (await close()),
    async *[Symbol.asyncIterator]() {
      for (let message = await receive(); message !== undefined; message = await receive()) yield message;
    },
  };
}

function encode(message: unknown): string | Uint8Array | ArrayBuffer {
  if (typeof message === "string" || message instanceof Uint8Array || message instanceof ArrayBuffer) return message;
  return toJson(message);
}
