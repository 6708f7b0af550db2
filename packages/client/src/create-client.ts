import type { MaybePromise } from "@iolite/types";
import { CallError, refuseUnknownOptions } from "./call-error.ts";
import { readResult } from "./read-result.ts";
import { type CallDefaults, prepareCall } from "./request/prepare.ts";
import type { Client, UntypedClient } from "./types/client.ts";
import type { UntypedOptions } from "./types/options.ts";

export interface ClientOptions extends CallDefaults {
  /** Sends each request, in place of the global `fetch`. An app's own `fetch` fits. */
  readonly fetch?: (request: Request) => MaybePromise<Response>;
}

/** In Node, a `Request` that has been collected stops passing aborts on, so it is kept while its answer can be read. */
const underWay = new WeakMap<ReadableStream, Request>();

/**
 * Makes a client whose calls are typed by an app. In a browser, `url` may be a path such as `"/api"`.
 *
 * @example
 * const api = createClient<typeof app>("http://127.0.0.1:8000");
 * const { status, data } = await api.get("/books/{id}", { params: { id: 1 } });
 */
export function createClient<App = unknown>(url: string | URL, options?: ClientOptions): Client<App>;
export function createClient(url: string | URL, defaults: ClientOptions = {}): UntypedClient {
  refuseUnknownOptions(defaults, ["headers", "fetch", "signal", "init"], "createClient()");
  const base = toBase(url);
  const { fetch: ownFetch } = defaults;

  const send: UntypedClient["send"] = async (method, path, options) => {
    const call = await prepareCall(base, defaults, method.toUpperCase(), path, options);
    if (!ownFetch) return fetch(...call);
    const request = new Request(...call);
    const response = await ownFetch(request);
    if (response.body) underWay.set(response.body, request);
    return response;
  };
  const request: UntypedClient["request"] = async (...call) => readResult(await send(...call));
  const callWith = (method: string) => (path: string, options?: UntypedOptions) => request(method, path, options);

  return {
    get: callWith("GET"),
    post: callWith("POST"),
    put: callWith("PUT"),
    patch: callWith("PATCH"),
    delete: callWith("DELETE"),
    options: callWith("OPTIONS"),
    head: callWith("HEAD"),
    request,
    send,
    get untyped() {
      return this;
    },
  };
}

function toBase(url: string | URL): string {
  const text = String(url);
  if (/^(?:https?:\/\/[^/?#][^?#]*|\/[^?#]*|)$/i.test(text)) return text.replace(/\/$/, "");
  throw new CallError("IOLITE_CLIENT_URL_INVALID", `createClient() cannot put paths after "${text}".`, {
    hint: 'Give an address such as "https://example.com/api", or "/api" in a browser, with no query or fragment.',
  });
}
