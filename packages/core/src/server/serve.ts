import { once } from "node:events";
import { createServer, type Server as HttpServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { ServerOptions as TlsOptions } from "node:https";
import type { AddressInfo } from "node:net";
import { assertKnownOptions, type Duration, IoliteError, toMilliseconds } from "@iolite/types";
import { type App, DEFAULT_SHUTDOWN_TIMEOUT, runtimeOf } from "../app/app.ts";
import { flushBeforeBreaks } from "./broken-connections.ts";
import { Connections } from "./connections.ts";
import { currentInterceptor } from "./intercept-serve.ts";
import { NodeExchange, type ServerState } from "./node-exchange.ts";
import { Outbox } from "./outbox.ts";
import { closeOnSignal } from "./signals.ts";
import { upgradeOnlyToWebSockets } from "./upgrade-offers.ts";

export interface ServeOptions {
  /** Default 8000; 0 takes a free one. */
  readonly port?: number;
  /** Default 127.0.0.1. In a container, use 0.0.0.0. */
  readonly host?: string;
  /** A key and certificate, to serve HTTPS. */
  readonly tls?: TlsOptions;
  /** Closes the server and ends the process on SIGTERM and SIGINT. Default true. */
  readonly signals?: boolean;
  /** How long `close()` waits for requests and background tasks. Default 10 s. */
  readonly shutdownTimeout?: Duration;
  /** How long a caller may take to send its headers, and before that to set up TLS. Default 30 s. */
  readonly headersTimeout?: Duration;
  /** How long a caller may take to send a whole request. Default 5 minutes. */
  readonly requestTimeout?: Duration;
  /** How long a caller may take none of a response. Default 60 s. */
  readonly stallTimeout?: Duration;
  /** How long an idle connection is kept. Default 72 s, which outlasts the minute of common load balancers. */
  readonly keepAliveTimeout?: Duration;
}

export interface Server extends AsyncDisposable {
  /** Such as `http://127.0.0.1:8000`, with no slash at the end. */
  readonly url: string;
  readonly port: number;
  /** Takes no new connection, lets the work under way finish within the deadline, and stops the app. */
  close(): Promise<void>;
}

const TIMEOUTS = {
  shutdownTimeout: DEFAULT_SHUTDOWN_TIMEOUT,
  headersTimeout: 30,
  requestTimeout: 300,
  stallTimeout: 60,
  keepAliveTimeout: 72,
};

/** Node keeps a timeout in 32 bits, so a longer one would wrap around to a short one. This is 24 days. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 2 ** 16;

/** Starts an app and serves it on `node:http`. */
export async function serve(app: App, options: ServeOptions = {}): Promise<Server> {
  assertKnownOptions(options, ["port", "host", "tls", "signals", ...Object.keys(TIMEOUTS)], "serve()");
  return await (currentInterceptor()?.(app, options, startServer) ?? startServer(app, options));
}

async function startServer(app: App, options: ServeOptions): Promise<Server> {
  const timeout = (name: keyof typeof TIMEOUTS) =>
    Math.min(Math.ceil(toMilliseconds(options[name] ?? TIMEOUTS[name], name)), LONGEST_TIMEOUT_MS);
  const shutdownTimeout = timeout("shutdownTimeout");
  const stallTimeout = timeout("stallTimeout");
  const server = await createNodeServer(options.tls, timeout);

  await app.start();
  const runtime = runtimeOf(app);
  const outbox = new Outbox();
  const connections = new Connections(server);
  const state: ServerState = { stallTimeout, outbox, connections, logger: app.logger };
  const accept = (awaitsContinue: boolean) => (incoming: IncomingMessage, outgoing: ServerResponse) => {
    outbox.flushIfOverdue();
    if (connections.admit(outgoing)) runtime.handle(new NodeExchange(incoming, outgoing, state, awaitsContinue));
  };
  flushBeforeBreaks(server, outbox);
  server.on("request", accept(false)).on("checkContinue", accept(true));
  if (runtime.table.hasWebSockets) (await import("../websocket/upgrade.ts")).acceptUpgrades(server, runtime, state);

  const address = await listen(server, options).catch(async (error: unknown) => {
    if (runtime.urls.size === 0) await app.stop();
    throw error;
  });
  server.on("error", (err) => app.logger.error({ err }, "The server could not accept a connection"));
  const url = `${options.tls ? "https" : "http"}://${hostInUrl(address)}:${address.port}`;
  runtime.urls.add(url);

  const shutDown = async (grace: number) => {
    const deadline = Date.now() + shutdownTimeout;
    runtime.urls.delete(url);
    const isLast = runtime.urls.size === 0;
    if (isLast) runtime.beginDrain();
    await connections.close(grace, deadline);
    if (isLast) await app.stop({ timeout: Math.max(0, deadline - Date.now()) / 1000 });
  };
  let closing: Promise<void> | undefined;
  const closeWith = (grace: number) => {
    closing ??= shutDown(grace).finally(forgetSignals);
    return closing;
  };
  const forgetSignals = options.signals === false ? undefined : closeOnSignal(closeWith, shutdownTimeout, app.logger);
  const close = () => closeWith(0);
  return { url, port: address.port, close, [Symbol.asyncDispose]: close };
}

async function createNodeServer(tls: TlsOptions | undefined, timeout: (name: keyof typeof TIMEOUTS) => number) {
  const requestTimeout = timeout("requestTimeout");
  const headersTimeout = Math.min(timeout("headersTimeout"), requestTimeout || Number.POSITIVE_INFINITY);
  const options = {
    requestTimeout,
    headersTimeout,
    keepAliveTimeout: timeout("keepAliveTimeout"),
    // Node looks for callers who are too slow only this often.
    connectionsCheckingInterval: Math.ceil(Math.min(headersTimeout || 30_000, 30_000) / 4),
    // A request with no body is spared a stream's events. Older versions of Node pass this over.
    optimizeEmptyRequests: true,
    ...upgradeOnlyToWebSockets(() => server.listenerCount("upgrade") > 0),
  };
  const server: HttpServer = tls
    ? (await import("node:https")).createServer({ ...options, handshakeTimeout: headersTimeout, ...tls })
    : createServer(options);
  // Node 22.18 drops the headers past the thousandth in silence, `Content-Length` too. Their size still has a limit.
  server.maxHeadersCount = 0;
  return server;
}

async function listen(server: HttpServer, { port = 8000, host = "127.0.0.1" }: ServeOptions): Promise<AddressInfo> {
  try {
    // Node would take a string that is no number for the path of a socket.
    await once(server.listen({ port, host }), "listening");
    // A server on a TCP port has an address of this form.
    return server.address() as AddressInfo;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new IoliteError("IOLITE_LISTEN_FAILED", `Cannot listen on ${host}:${port} (${reason}).`, {
      hint: "Choose another port or host, or stop the program that has this one.",
      cause,
    });
  }
}

function hostInUrl({ address, family }: AddressInfo): string {
  if (address === "0.0.0.0" || address === "::") return "127.0.0.1";
  return family === "IPv6" ? `[${address}]` : address;
}
