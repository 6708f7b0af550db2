import { type Client, createClient, type UntypedOptions } from "@iolite/client";
import { prepareCall } from "@iolite/client/internal";
import { type App, type Server, serve } from "@iolite/core";
import { IoliteError } from "@iolite/types";
import { Cookies, type TestCookies } from "./cookies.ts";
import { readEvents, type TestEvents } from "./events.ts";
import { checkOptions, type TestClientOptions } from "./options.ts";
import { processTransport, socketTransport } from "./transport.ts";
import { addressOf, visit } from "./visit.ts";
import { openSocket, type TestSocket } from "./websocket.ts";

export interface TestSocketOptions extends Pick<UntypedOptions, "params" | "query" | "headers" | "cookies" | "signal"> {
  /** The subprotocols to offer. */
  readonly protocols?: readonly string[];
}

export interface TestEventsOptions extends UntypedOptions {
  /** The default is GET. */
  readonly method?: string;
}

/** What a test client has beside the calls of a client. */
export interface TestControls<A> extends AsyncDisposable {
  /** The app that answers: the one given, or a copy if that was running. */
  readonly app: A;
  /** What paths are put after. Over a socket, and with no `baseUrl`, other programs can reach it. */
  readonly url: string;
  readonly cookies: TestCookies;
  /** The web's `fetch`, with the client's cookies. It takes a path too, and every request goes to the app. */
  fetch(input: Request | string | URL, init?: RequestInit): Promise<Response>;
  /** Opens a WebSocket, or rejects with a `ConnectionRefused`. */
  websocket(path: string, options?: TestSocketOptions): Promise<TestSocket>;
  /** Opens a stream of server-sent events, or rejects with a `ConnectionRefused`. */
  sse(path: string, options?: TestEventsOptions): Promise<TestEvents>;
  /** Waits for background tasks and clean-up. An open socket or stream is work under way too, so close those first. */
  idle(): Promise<void>;
  /** Leaves every open connection, waits for background tasks and stops the app. */
  close(): Promise<void>;
}

/** A client for an app under test. A path that the app's type lacks makes an untyped call. */
export type TestClient<A = App> = Client<A, string> & TestControls<A>;

/** `isRunning` turns true only a moment after `start()`, too late for two clients that are made at once. */
const claimed = new WeakSet<App>();

/**
 * Starts an app, with its lifespan, and gives a client for it.
 *
 * @example
 * await using client = await testClient(app, { dependencies: [provide(shelf, () => fake)] });
 * const { status, data } = await client.get("/books/{id}", { params: { id: 1 } });
 */
export function testClient<A extends App>(app: A, options?: TestClientOptions): Promise<TestClient<A>>;
export async function testClient(given: App, options: TestClientOptions = {}): Promise<TestControls<App>> {
  checkOptions(options);
  const app = given.isRunning || claimed.has(given) ? given.copy() : given;
  claimed.add(app);
  try {
    await app.start({ overrides: options.dependencies });
  } finally {
    claimed.delete(app);
  }
  return connect(app, options);
}

async function connect(app: App, options: TestClientOptions): Promise<TestControls<App>> {
  let server: Promise<Server> | undefined;
  const listen = async () => {
    server ??= serve(app, { port: 0, signals: false });
    return (await server).url;
  };
  const origin = options.transport === "socket" ? await listen() : undefined;
  const transport = origin
    ? await socketTransport(origin)
    : processTransport(app, { client: options.client ?? { host: "127.0.0.1" } });
  const url = (options.baseUrl ?? origin ?? "http://localhost").replace(/\/$/, "");
  const cookies = new Cookies(url);
  const defaults = { headers: options.headers, signal: options.signal, init: options.init };

  const life = new AbortController();
  const untilClosed = (signal?: AbortSignal | null) => AbortSignal.any(signal ? [life.signal, signal] : [life.signal]);
  const send = (request: Request, signal?: AbortSignal | null) =>
    visit({ transport, cookies }, request, untilClosed(signal ?? request.signal));
  const calls = createClient(url, { ...defaults, fetch: send });

  let closing: Promise<void> | undefined;
  const shutDown = async () => {
    life.abort(
      new IoliteError("IOLITE_TEST_CLIENT_CLOSED", "The test client is closed.", { hint: "Await each call." }),
    );
    await transport.close();
    await (await server?.catch(() => undefined))?.close();
    await app.stop();
  };
  const close = () => {
    closing ??= shutDown();
    return closing;
  };

  return {
    ...calls,
    app,
    url,
    cookies,
    async fetch(input, init) {
      const request = new Request(typeof input === "string" && input.startsWith("/") ? url + input : input, init);
      const [, { headers }] = await prepareCall(url, defaults, "GET", "/");
      for (const [name, value] of new Headers(headers)) {
        if (!request.headers.has(name)) request.headers.set(name, value);
      }
      // The request's own signal would fall silent once the request is collected.
      return send(request, init?.signal);
    },
    async websocket(path, { protocols = [], ...call } = {}) {
      const [href, init] = await prepareCall(url, defaults, "GET", path, call);
      const headers = new Headers(init.headers);
      const signal = untilClosed(init.signal);
      signal.throwIfAborted();
      return openSocket({ origin: await listen(), url: addressOf(href, headers), headers, protocols, cookies, signal });
    },
    sse: async (path, { method = "GET", ...call } = {}) => readEvents(path, await calls.send(method, path, call)),
    idle: () => app.idle(),
    close,
    [Symbol.asyncDispose]: close,
  };
}
