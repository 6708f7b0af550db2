import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { get, onError, stream } from "@iolite/core";
import { expect, test } from "vitest";
import { gate, open } from "../test/harness.ts";
import { TimeLimitError, timeout } from "./index.ts";

test("a slow request is answered, aborted, not committed, and cleaned up after its handler", async () => {
  const [events, disposed] = [[], gate()];
  const plan = () => (scope) => {
    scope.onCommit(() => events.push("commit"));
    scope.onDispose(disposed.release);
  };
  const slow = get("/", { inputs: { tx: { phase: "dependency", plan } } }, async (_, { signal }) => {
    await once(signal, "abort");
    events.push("returned");
  });
  const errors = [onError(TimeLimitError, () => "Too slow.")];
  const { call } = await open({ middleware: [timeout("10ms")], errors, routes: [slow] });
  expect(await call("/")).toMatchObject({ status: 503, text: "Too slow." });
  expect(await disposed).toBeInstanceOf(TimeLimitError);
  expect(events).toEqual(["returned"]);
});

test("a route can have longer than its app, and a stream that has begun is not cut", async () => {
  async function* slowly() {
    yield await sleep(40, "streamed");
  }
  const routes = [get("/", { middleware: [timeout("52w")] }, () => sleep(40, "late")), get("/s", () => stream(slowly))];
  const { call } = await open({ middleware: [timeout("5ms")], routes });
  expect([(await call("/")).text, (await call("/s")).text]).toEqual(["late", "streamed"]);
});

test.each([0, "soon", undefined])("%j is no limit", (limit) => expect(() => timeout(limit)).toThrow("timeout()"));
