import { createServer, request as send } from "node:http";
import { type Duplex, Readable } from "node:stream";
import type { HttpResponse } from "@iolite/types";
import type { AppRequest } from "../request/request.ts";
import type { NodeHandler } from "../routes/include.ts";
import { MemorySocket } from "./memory-socket.ts";
import type { Forwarded } from "./mount.ts";

const CONNECTION_HEADERS = new Set(["connection", "keep-alive", "transfer-encoding", "date"]);
/** With any other method, Node sends a request of unknown length in chunks. */
const BODILESS_METHODS = new Set(["GET", "HEAD", "DELETE", "OPTIONS", "TRACE"]);

/**
 * Runs a Node handler on a server that listens nowhere, over a connection in memory. It gets a real `req` and `res`,
 * while middleware still gets a response that it can change, under `serve()` and `app.fetch` alike.
 */
export function createBridge(handler: NodeHandler) {
  const failures = new WeakMap<Duplex, (error: unknown) => void>();
  const server = createServer(async (incoming, outgoing) => {
    try {
      await handler(incoming, outgoing);
    } catch (error) {
      failures.get(incoming.socket)?.(error);
    }
  });

  return ({ target, headers, body }: Forwarded, request: AppRequest) =>
    new Promise<HttpResponse>((resolve, reject) => {
      const [near, far] = MemorySocket.pair();
      const fail = (error: unknown) => {
        reject(error);
        far.destroy();
      };
      near.on("close", () => far.destroy());
      // What the handler has written is still to be read, so this side is ended and not destroyed.
      far.on("close", () => near.push(null));
      request.signal.addEventListener("abort", () => fail(request.signal.reason));
      request.onDispose(() => near.destroy());
      failures.set(far, fail);
      server.emit("connection", asSocket(far, request));

      const lines = [...headers.flat(), ...framingOf({ headers, body }, request.method)];
      const outgoing = send({ method: request.method, path: target, headers: lines, createConnection: () => near });
      outgoing.on("error", fail).on("response", (response) => {
        const own = Object.entries(response.headersDistinct).filter(([name]) => !CONNECTION_HEADERS.has(name));
        const pairs = own.flatMap(([name, values = []]) => values.map((value) => [name, value] as const));
        resolve(request.createResponse(response, { status: response.statusCode, headers: pairs }));
      });
      if (body) Readable.fromWeb(body).on("error", fail).pipe(outgoing);
      else outgoing.end();
    });
}

/** The header that says where the body ends, if one is lacking. A handler would take empty chunks for a body. */
function framingOf({ headers, body }: Omit<Forwarded, "target">, method: string): string[] {
  if (body === null) return BODILESS_METHODS.has(method) ? [] : ["content-length", "0"];
  return headers.some(([name]) => name === "content-length") ? [] : ["transfer-encoding", "chunked"];
}

/** Gives a stream the members of a socket that handlers use. */
function asSocket(stream: Duplex, { client, scheme }: AppRequest): Duplex {
  const unchanged = () => stream;
  const options = { setTimeout: unchanged, setNoDelay: unchanged, setKeepAlive: unchanged };
  return Object.assign(stream, options, {
    remoteAddress: client.host,
    remotePort: client.port,
    encrypted: scheme === "https",
  });
}
