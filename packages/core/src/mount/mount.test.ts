import { gzipSync } from "node:zlib";
import express from "express";
import { expect, test } from "vitest";
import { eachTransport, recordingLogger } from "../../test/transports.ts";
import { createApp, include } from "../index.ts";

const stamp = async (_, next) => {
  const response = await next();
  response.headers.set("x-stamp", "1");
  return response;
};

eachTransport((open) => {
  const mount = (app, options) =>
    open(createApp({ logger: recordingLogger(), routes: [include("/old/{v}", { app, ...options })] }));

  test("a fetch handler gets the request without the prefix", async () => {
    const handler = async (request) => Response.json([request.url, await request.text()]);
    for (const app of [handler, { fetch: handler }]) {
      const fetch = await mount(app, { middleware: [stamp] });
      const headers = { host: "a.example", "content-encoding": "gzip" };
      const response = await fetch("/old/1/x%2Fy?q=1", { method: "PUT", body: gzipSync("hi"), headers });
      expect([response.headers.get("x-stamp"), await response.json()]).toEqual([
        "1",
        ["http://a.example/x%2Fy?q=1", "hi"],
      ]);
    }
  });

  test("an Express app works, inside our middleware", async () => {
    const app = express().post("/echo", express.json(), (request, response) => {
      response.cookie("a", "1").cookie("b", "2").status(202).json([request.body, request.query]);
    });
    const fetch = await mount(app, { middleware: [stamp] });
    const response = await fetch("/old/1/echo?q=1", {
      method: "POST",
      body: '{"n":1}',
      headers: { "content-type": "application/json" },
    });
    expect([response.status, response.headers.get("x-stamp"), response.headers.getSetCookie().length]).toEqual([
      202,
      "1",
      2,
    ]);
    expect(await response.json()).toEqual([{ n: 1 }, { q: "1" }]);
    expect(await (await fetch("/old/1")).text()).toMatch("Cannot GET /");
  });

  test.each(["POST", "PATCH", "DELETE"])("a %s with no body reaches a Node handler as having none", async (method) => {
    const fetch = await mount(({ headers }, response) =>
      response.end(`${headers["transfer-encoding"]} ${headers["content-length"] ?? 0}`),
    );
    expect(await (await fetch("/old/1", { method })).text()).toBe("undefined 0");
  });

  test("a large answer from a Node handler arrives whole", async () => {
    const fetch = await mount((_, response) => response.end(Buffer.alloc(3_000_000)));
    expect((await (await fetch("/old/1")).arrayBuffer()).byteLength).toBe(3_000_000);
  });

  test("permissions and limits guard a mount, and a handler that throws is a 500", async () => {
    const echo = (request, response) => request.on("data", () => {}).on("end", () => response.end());
    const closed = await mount(echo, { permissions: [{ name: "no", plan: () => () => false }] });
    expect((await closed("/old/1")).status).toBe(403);
    const small = await mount(echo, { limits: { bodySize: 3 } });
    expect((await small("/old/1", { method: "POST", body: "1234" })).status).toBe(413);
    const broken = await mount(async (_, __) => Promise.reject(new Error("x")));
    expect((await broken("/old/1")).status).toBe(500);
  });

  test("a Node handler is told when the caller leaves", async () => {
    const closed = Promise.withResolvers();
    const fetch = await mount((_, response) =>
      response.on("close", () => closed.resolve(response.writableEnded)).write("a"),
    );
    const reader = (await fetch("/old/1")).body.getReader();
    await reader.read();
    await reader.cancel();
    expect(await closed.promise).toBe(false);
  });
});
