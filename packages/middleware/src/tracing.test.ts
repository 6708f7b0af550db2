import { abort, get, include, stream } from "@iolite/core";
import { SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
import { expect, test } from "vitest";
import { open } from "../test/harness.ts";
import { tracing } from "./index.ts";

// Made before the SDK is registered, as a module's import order may have it.
const middleware = [tracing({ skip: ({ path }) => path === "/health" })];
const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();

async function* broken() {
  yield "a";
  throw new RangeError("late");
}
const book = get("/{id:int}", async () => {
  await new Promise(setImmediate);
  trace.getTracer("app").startSpan("query").end();
});
const routes = [
  include("/books", { routes: [book] }),
  get("/fail", () => JSON.parse("{")),
  get("/gone", () => abort(410)),
  get("/stream", () => stream(broken)),
];

async function spansOf(path, init) {
  exporter.reset();
  const { call, app } = await open({ middleware, routes });
  await call(path, init).catch(() => {});
  await app.idle();
  return exporter.getFinishedSpans();
}

test("a span is named by its template, continues the caller's trace and is the parent of the handler's", async () => {
  const [traceId, spanId] = ["1".repeat(32), "2".repeat(16)];
  const [query, server] = await spansOf("/books/7?key=secret", {
    headers: { traceparent: `00-${traceId}-${spanId}-01` },
  });
  expect(server).toMatchObject({
    name: "GET /books/{id}",
    kind: SpanKind.SERVER,
    parentSpanContext: { traceId, spanId },
  });
  expect(server.attributes).toEqual({
    "http.request.method": "GET",
    "http.route": "/books/{id}",
    "http.response.status_code": 204,
    "url.path": "/books/7",
    "url.scheme": "http",
    "client.address": "127.0.0.1",
  });
  expect(query.parentSpanContext.spanId).toBe(server.spanContext().spanId);
});

test.each([
  ["/fail", "GET", "GET /fail", SpanStatusCode.ERROR, "SyntaxError"],
  ["/stream", "GET", "GET /stream", SpanStatusCode.ERROR, "RangeError"],
  ["/gone", "GET", "GET /gone", SpanStatusCode.UNSET, undefined],
  ["/none/1", "GET", "GET", SpanStatusCode.UNSET, undefined],
  ["/none/1", "PURGE", "HTTP", SpanStatusCode.UNSET, undefined],
])("%s by %s is the span %j", async (path, method, name, code, type) => {
  const [span] = await spansOf(path, { method });
  expect([span.name, span.status.code, span.attributes["error.type"]]).toEqual([name, code, type]);
  expect(span.events).toHaveLength(type ? 1 : 0);
});

test("a skipped request has no span", async () => expect(await spansOf("/health")).toEqual([]));
