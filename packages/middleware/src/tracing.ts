import { createRequire } from "node:module";
import { andThen, type HttpRequest, type HttpResponse, IoliteError, type Middleware } from "@iolite/types";
import type * as OpenTelemetry from "@opentelemetry/api";
import { callback, checkOptions } from "./options.ts";

export interface TracingOptions {
  /** Requests to leave out, such as health checks. */
  readonly skip?: (request: HttpRequest) => boolean;
}

const METHODS = new Set(["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE", "CONNECT", "QUERY"]);

const headerGetter: OpenTelemetry.TextMapGetter<HttpRequest["headers"]> = {
  get: (headers, name) => headers.get(name) ?? undefined,
  keys: (headers) => [...headers].map(([name]) => name),
};

/**
 * Runs each request in an OpenTelemetry span named by its route's template, such as `GET /books/{id}`, and continues
 * the caller's trace. It needs `@opentelemetry/api`, and records through the SDK that you have registered.
 */
export function tracing(options: TracingOptions = {}): Middleware {
  checkOptions("tracing()", options, { skip: callback });
  const { context, propagation, trace, SpanKind, SpanStatusCode } = loadApi();
  const tracer = trace.getTracer("@iolite/middleware");

  function fail(span: OpenTelemetry.Span, error: unknown, otherwise: string): void {
    span.setStatus({ code: SpanStatusCode.ERROR });
    span.setAttribute("error.type", error instanceof Error ? error.name : otherwise);
    if (error instanceof Error) span.recordException(error);
  }

  function finish(span: OpenTelemetry.Span, request: HttpRequest, response: HttpResponse): HttpResponse {
    const { status, body, error } = response;
    span.setAttribute("http.response.status_code", status);
    if (status >= 500) fail(span, error, String(status));
    if (body === null || typeof body === "string" || body instanceof Uint8Array) {
      span.end();
      return response;
    }
    request.onDispose((late) => {
      if (late !== undefined && status < 400) fail(span, late, "_OTHER");
      span.end();
    });
    return response;
  }

  return (request, next) => {
    if (options.skip?.(request)) return next();
    // Names must be few, so they hold neither a path nor a method that a caller has made up.
    const method = METHODS.has(request.method) ? request.method : undefined;
    const route = request.route && request.app.rootPath + request.route.template;
    const attributes = {
      "http.request.method": method ?? "_OTHER",
      "http.route": route,
      "url.path": request.app.rootPath + request.path,
      "url.scheme": request.scheme,
      "client.address": request.client.host,
      "user_agent.original": request.headers.get("user-agent") ?? undefined,
    };
    const name = `${method ?? "HTTP"} ${route ?? ""}`.trimEnd();
    const parent = propagation.extract(context.active(), request.headers, headerGetter);
    const span = tracer.startSpan(name, { kind: SpanKind.SERVER, attributes }, parent);
    return andThen(context.with(trace.setSpan(parent, span), next), (response) => finish(span, request, response));
  };
}

/** Synchronous, so that a missing package stops the start and not the first request. */
function loadApi(): typeof OpenTelemetry {
  try {
    return createRequire(import.meta.url)("@opentelemetry/api");
  } catch (cause) {
    throw new IoliteError("IOLITE_TRACING_API_MISSING", "tracing() needs the @opentelemetry/api package.", {
      hint: "Run: npm install @opentelemetry/api",
      cause,
    });
  }
}
