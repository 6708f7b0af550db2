import type { MaybePromise } from "@iolite/types";
import { refuseUnknownOptions } from "../call-error.ts";
import type { CallHeaders, FetchInit, UntypedOptions } from "../types/options.ts";
import { encodeBody, invalidBody } from "./body.ts";
import { applyCookies, applyHeaders } from "./headers.ts";
import { buildUrl } from "./url.ts";

/** What a client adds to each of its calls. */
export interface CallDefaults {
  /** A function is asked before each call, so that it can give a fresh token. */
  readonly headers?: CallHeaders | (() => MaybePromise<CallHeaders>);
  /** Aborts every call. */
  readonly signal?: AbortSignal;
  readonly init?: FetchInit;
}

const CALL_OPTIONS = ["params", "query", "headers", "cookies", "body", "files", "encoding", "signal", "init"];

/** Turns a call into the arguments of `fetch`. `base` has no slash at its end. */
export async function prepareCall(
  base: string,
  defaults: CallDefaults,
  method: string,
  path: string,
  options: UntypedOptions = {},
): Promise<[url: string, init: RequestInit]> {
  refuseUnknownOptions(options, CALL_OPTIONS, `${method} ${path}`);
  const url = buildUrl(base, path, options);
  const body = encodeBody(options, applyHeaders(new Headers(), options.headers).get("content-type") ?? undefined);
  if (body && (method === "GET" || method === "HEAD")) {
    throw invalidBody(`${method} ${path} cannot have a body.`, "Send the values in the query, or use POST.");
  }

  const headers = new Headers();
  applyHeaders(headers, typeof defaults.headers === "function" ? await defaults.headers() : defaults.headers);
  applyHeaders(headers, options.headers);
  applyCookies(headers, options.cookies);
  if (body) applyHeaders(headers, { "content-type": body.type });

  const signal =
    defaults.signal && options.signal
      ? AbortSignal.any([defaults.signal, options.signal])
      : (options.signal ?? defaults.signal);
  signal?.throwIfAborted();
  const streaming = body?.content instanceof ReadableStream && ({ duplex: "half" } as const);
  return [url, { ...streaming, ...defaults.init, ...options.init, method, headers, body: body?.content, signal }];
}
