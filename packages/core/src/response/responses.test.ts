import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { eachTransport, recordingLogger } from "../../test/transports.ts";
import { abort, createApp, encoder, get, html, json, post, redirect, stream, text } from "../index.ts";

const summary = async (pending) => {
  const response = await pending;
  return [response.status, response.headers.get("content-type"), await response.text()];
};
const TEXT = "text/plain; charset=utf-8";
const JSON_TYPE = "application/json";

eachTransport((open) => {
  const answer = async (handler, options = {}, app = {}) =>
    (await open(createApp({ ...app, routes: [get("/", options, handler)] })))("/");

  test.each([
    ["a number given to text()", () => text(42), "IOLITE_RESPONSE_INVALID"],
    ["a promise given to html()", () => html(Promise.resolve("")), "IOLITE_RESPONSE_INVALID"],
    ["Response.error()", () => Response.error(), "IOLITE_STATUS_INVALID"],
  ])("%s is a logged 500", async (_, handler, code) => {
    const logger = recordingLogger();
    expect([(await answer(handler, {}, { logger })).status, logger.lines[0].err.code]).toEqual([500, code]);
  });

  test("trailers, which are never sent, are not announced", async () => {
    const response = await answer(() => text("a", { headers: { trailer: "server-timing" } }));
    expect([await response.text(), response.headers.has("trailer")]).toEqual(["a", false]);
  });

  test("a body that is first asked for after the response is an error, and never an empty one", async () => {
    const logger = recordingLogger();
    const app = createApp({ logger, routes: [post("/", (_, request) => request.background(() => request.text()))] });
    await (await open(app))("/", { method: "POST", body: "lost" });
    await app.idle();
    expect(logger.lines.map(({ err }) => err.code)).toEqual(["IOLITE_BODY_DISPOSED"]);
  });

  test.each([
    ["a string", () => "hi", [200, TEXT, "hi"]],
    ["an empty string", () => "", [200, TEXT, ""]],
    ["bytes", () => Buffer.from("hi"), [200, "application/octet-stream", "hi"]],
    ["undefined", () => undefined, [204, null, ""]],
    ["null", () => null, [200, JSON_TYPE, "null"]],
    ["a bigint", async () => ({ n: 2n ** 64n }), [200, JSON_TYPE, '{"n":"18446744073709551616"}']],
    ["a Map and a Set", () => [new Map([["a", new Set([1])]]), {}], [200, JSON_TYPE, '[{"a":[1]},{}]']],
    ["json()", () => json("hi", { status: 202 }), [202, JSON_TYPE, '"hi"']],
    ["text()", () => text("a,b", { headers: { "Content-Type": "text/csv" } }), [200, "text/csv", "a,b"]],
    ["html()", () => html("<p>"), [200, "text/html; charset=utf-8", "<p>"]],
    [
      "a web Response",
      () => Response.json([1], { status: 207, headers: { "content-type": JSON_TYPE } }),
      [207, JSON_TYPE, "[1]"],
    ],
    ["a body with a 204", () => json({ a: 1 }, { status: 204 }), [204, null, ""]],
  ])("%s is sent as it should be", async (_, handler, expected) => {
    expect(await summary(answer(handler))).toEqual(expected);
  });

  test("the status comes from the request, the option, the one 2xx or the verb", async () => {
    const routes = [
      post("/option", { status: 202 }, () => undefined),
      post("/responses", { responses: { 200: v.string() } }, () => "ok"),
      post("/helper", () => json(1)),
      post("/empty", () => undefined),
      post("/draft", { status: 202 }, (_, request) => {
        request.response.status = 200;
        request.response.headers.set("content-type", "text/csv");
        return "a,b";
      }),
    ];
    const fetch = await open(createApp({ routes }));
    const send = (path) => summary(fetch(path, { method: "POST" }));
    expect(await send("/option")).toEqual([202, null, ""]);
    expect(await send("/responses")).toEqual([200, JSON_TYPE, '"ok"']);
    expect(await send("/helper")).toEqual([201, JSON_TYPE, "1"]);
    expect(await send("/empty")).toEqual([204, null, ""]);
    expect(await send("/draft")).toEqual([200, "text/csv", "a,b"]);
  });

  test.each([
    ["valibot", v.object({ user: v.object({ name: v.string() }) })],
    ["zod", z.object({ user: z.object({ name: z.string() }) })],
    ["ArkType", type({ user: { name: "string" } })],
  ])("undeclared fields are dropped with %s, in json() and under any 2xx too", async (_, schema) => {
    const value = { user: { name: "Ada", hash: "x" }, secret: 1 };
    for (const result of [value, json(value), json(value, { status: 202 }), json(value, { status: 409 })]) {
      const response = await answer(() => result, { responses: { 200: schema, 409: { schema } } });
      expect(await response.json()).toEqual({ user: { name: "Ada" } });
    }
  });

  test("a result that does not fit its schema or media type is a logged 500", async () => {
    const logger = recordingLogger();
    for (const entry of [v.object({ id: v.number() }), { mediaType: "text/csv" }]) {
      const response = answer(() => ({ id: "1" }), { responses: { 200: entry } }, { logger });
      expect(await summary(response)).toEqual([500, TEXT, "Internal Server Error"]);
    }
    expect(logger.lines.map(({ err }) => err.code)).toEqual(["IOLITE_RESPONSE_INVALID", "IOLITE_RESPONSE_INVALID"]);
  });

  test("a declared media type labels a string", async () => {
    const responses = { 200: { schema: v.string(), mediaType: "text/csv" } };
    expect(await summary(answer(() => "a,b", { responses }))).toEqual([200, "text/csv; charset=utf-8", "a,b"]);
  });

  test("encoders write users' classes, ahead of toJSON and in error details", async () => {
    class Money {
      toJSON = () => "wrong";
    }
    const app = { encoders: [encoder(Money, () => ({ cents: 5n }))] };
    expect(await (await answer(() => [new Money()], {}, app)).json()).toEqual([{ cents: "5" }]);
    expect(await (await answer(() => abort(402, new Money()), {}, app)).json()).toEqual({ cents: "5" });
  });

  test.each([
    ["a plain value", () => "ok"],
    ["a redirect", () => redirect("/")],
    ["a stream", () => stream(["a"])],
    ["a web Response", () => new Response("ok")],
    ["an abort", () => abort(409)],
    ["an unhandled error", () => Promise.reject(new Error("x"))],
  ])("two cookies are two lines on %s", async (_, finish) => {
    const handler = (_, { response }) => {
      response.setCookie("a", "1; b", { maxAge: "1h" });
      response.deleteCookie("b");
      return finish();
    };
    const app = { logger: recordingLogger(), middleware: [(_, next) => next()] };
    const response = await answer(handler, {}, app);
    expect(response.headers.getSetCookie()).toEqual([
      "a=1%3B%20b; Max-Age=3600; Path=/; HttpOnly; SameSite=Lax",
      "b=; Max-Age=0; Path=/; Expires=Thu, 01 Jan 1970 00:00:00 GMT; HttpOnly; SameSite=Lax",
    ]);
    await response.text();
  });

  test("a response that many requests return keeps nothing of any of them", async () => {
    const shared = json({ ok: true }, { headers: { "x-own": "1" } });
    const login = get("/{user}", ({ user }, request) => {
      request.response.setCookie(user, "1", { httpOnly: false });
      return shared;
    });
    const fetch = await open(createApp({ routes: [login] }));
    await fetch("/ada");
    expect((await fetch("/bob")).headers.getSetCookie()).toEqual(["bob=1; Path=/; SameSite=Lax"]);
  });

  test("a line break in a header or a redirect stays inside one value", async () => {
    const hostile = "a\r\nset-cookie: é";
    const response = await answer(() => redirect(`/\\${hostile}`, { headers: { "x-echo": hostile } }));
    expect(response.status).toBe(302);
    expect(response.headers.get("location")).toBe("/%5Ca%0D%0Aset-cookie:%20%C3%A9");
    expect(response.headers.get("x-echo")).toBe("a%0D%0Aset-cookie: %C3%A9");
    expect(response.headers.has("set-cookie")).toBe(false);
  });

  test("middleware sees the handler's headers, and may replace them and the body", async () => {
    const shout = async (_, next) => {
      const response = await next();
      response.headers.set("x-tone", response.headers.get("x-tone").toUpperCase());
      response.body += "!!!";
      return response;
    };
    const handler = (_, request) => request.response.headers.set("x-tone", "calm") ?? "hey";
    const response = await answer(handler, { middleware: [shout] });
    expect([response.headers.get("x-tone"), await response.text()]).toEqual(["CALM", "hey!!!"]);
  });
});
