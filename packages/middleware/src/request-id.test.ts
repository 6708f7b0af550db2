import { get } from "@iolite/core";
import { expect, test } from "vitest";
import { open } from "../test/harness.ts";
import { currentRequestId, requestId } from "./index.ts";

const routes = [get("/", { inputs: { id: currentRequestId } }, ({ id }) => id)];

test("each request has a new id, whatever it came with, and errors carry one too", async () => {
  const { call } = await open({ middleware: [requestId()], routes });
  const { text, headers } = await call("/", { headers: { "x-request-id": "mine" } });
  expect([text, headers["x-request-id"]]).toEqual([expect.stringMatching(/^[\da-f-]{36}$/), text]);
  expect((await call("/none")).headers["x-request-id"]).toMatch(new RegExp(`^(?!${text}).{36}$`));
});

test("a proxy's id is kept if it is trusted and plain", async () => {
  const middleware = [requestId({ header: "X-Trace", trustIncoming: true, generate: () => "made" })];
  const { call } = await open({ middleware, routes });
  const idFor = async (sent) => (await call("/", { headers: { "x-trace": sent } })).headers["x-trace"];
  expect(await Promise.all(["Root=1-a", "a status=200", "x".repeat(201)].map(idFor))).toEqual([
    "Root=1-a",
    "made",
    "made",
  ]);
});
