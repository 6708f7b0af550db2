import { abort, get } from "@iolite/core";
import { expect, test } from "vitest";
import { open } from "../test/harness.ts";
import { accessLog, requestId } from "./index.ts";

const routes = [get("/books/{id:int}", ({ id }) => (id === 1 ? "ok" : abort(410)))];

test("a line has the route, status and id, and no query", async () => {
  const { call, logged } = await open({ middleware: [accessLog(), requestId()], routes });
  const { headers } = await call("/books/2?token=secret");
  expect(logged).toEqual([
    {
      level: "info",
      message: "Request",
      method: "GET",
      path: "/books/2",
      route: "/books/{id}",
      status: 410,
      durationMs: expect.any(Number),
      client: "127.0.0.1",
      requestId: headers["x-request-id"],
    },
  ]);
});

test("lines can be left out, added to and sent elsewhere", async () => {
  const lines = [];
  const logger = { info: (line) => lines.push(line) };
  const log = accessLog({ logger, skip: (_, { status }) => status < 400, fields: () => ({ region: "eu" }) });
  const { call } = await open({ middleware: [log], routes });
  await call("/books/1");
  await call("/none");
  expect(lines).toMatchObject([{ path: "/none", status: 404, region: "eu" }]);
});

test("a fault in logging does not change the answer", async () => {
  const { call, logged } = await open({ middleware: [accessLog({ fields: ({ user }) => user.id })], routes });
  expect([(await call("/books/1")).text, logged[0].message]).toEqual(["ok", "Access log failed"]);
});
