import type { PathTemplate } from "@iolite/routing";
import { HttpError, IoliteError } from "@iolite/types";
import type { Action } from "../pipeline/handler.ts";
import type { AppRequest } from "../request/request.ts";
import { isResponse, settle } from "../response/settle.ts";
import type { FetchHandler, Mountable, NodeHandler } from "../routes/include.ts";

/** A request as a mounted handler gets it: without the prefix, and with a body that is decompressed and limited. */
export interface Forwarded {
  readonly target: string;
  readonly headers: [string, string][];
  readonly body: ReadableStream<Uint8Array> | null;
}

/** Hands requests under a prefix to a foreign handler, and takes its answer back through our middleware. */
export function planMount(target: Mountable, prefix: PathTemplate): Action {
  const depth = prefix.source === "/" ? 0 : prefix.source.split("/").length - 1;
  const call = isNodeHandler(target) ? callNode(target) : callFetch(target);
  return async (_, request) => {
    const path = `/${request.path
      .split("/")
      .slice(depth + 1)
      .join("/")}`;
    const response = await call(forward(request, path), request);
    if (isResponse(response)) return settle(response, request, 200);
    throw new IoliteError("IOLITE_RESPONSE_MISSING", "A mounted handler returned no Response.", {
      route: request.route?.label,
    });
  };
}

function isNodeHandler(target: Mountable): target is NodeHandler {
  return typeof target === "function" && target.length >= 2 && !("fetch" in target);
}

function callFetch(target: Exclude<Mountable, NodeHandler>) {
  const fetch: FetchHandler = "fetch" in target ? (request) => target.fetch(request) : target;
  return ({ target: path, headers, body }: Forwarded, { method, scheme, host, signal }: AppRequest): unknown => {
    if (method === "TRACE" || method === "TRACK") throw new HttpError(405);
    return fetch(new Request(`${scheme}://${host}${path}`, { method, headers, body, signal, duplex: "half" }));
  };
}

function callNode(handler: NodeHandler) {
  let bridge: Promise<(forwarded: Forwarded, request: AppRequest) => Promise<unknown>> | undefined;
  return async (forwarded: Forwarded, request: AppRequest) => {
    bridge ??= import("./node-bridge.ts").then(({ createBridge }) => createBridge(handler));
    return (await bridge)(forwarded, request);
  };
}

function forward(request: AppRequest, path: string): Forwarded {
  const dropped = ["connection", "keep-alive", "transfer-encoding", "expect", "upgrade", "host"];
  const hasBody = request.method !== "GET" && request.method !== "HEAD" && request.exchange.hasBody();
  if (!hasBody || request.headers.has("content-encoding")) dropped.push("content-encoding", "content-length");
  const headers = [...request.headers].filter(([name]) => !dropped.includes(name));
  headers.push(["host", request.host]);
  return { target: path + request.search, headers, body: hasBody ? request.stream() : null };
}
