import { Agent, get as httpGet } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { abort, createApp, get, serve, stream } from "@iolite/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { currentRequest, dependency } from "../src/index.ts";

const TOTAL = 1000;
const AT_ONCE = 50;
const ENDS = ["ok", "abort", "stream", "throw", "leave-factory", "commit", "leave-handler", "factory", "leave-stream"];
const STATUS = { ok: 200, stream: 200, abort: 409, throw: 500, commit: 500, factory: 500 };
const endOf = (id) => ENDS[id % ENDS.length];

test("1,000 interleaved requests, some failing and some leaving, keep their values apart and dispose of all", async () => {
  const events = Array.from({ length: TOTAL }, () => []);
  const calls = new Map();
  const pools = { made: 0, disposed: 0 };
  let open = 0;
  let mostOpen = 0;

  /** Has the client hang up, and waits until the server has noticed. */
  function leave(id, { signal }) {
    calls.get(id).destroy();
    return new Promise((resolve) => signal.addEventListener("abort", resolve));
  }

  const pool = dependency("pool", { scope: "app", dispose: () => pools.disposed++ }, () => sleep(5, ++pools.made));
  const closeSession = ({ id }) => {
    events[id].push("dispose session");
    open--;
  };
  const session = dependency(
    "session",
    { inputs: { pool, request: currentRequest }, dispose: closeSession },
    async ({ request }) => {
      const { id } = request.params;
      mostOpen = Math.max(mostOpen, ++open);
      await (endOf(id) === "leave-factory" ? leave(id, request) : sleep(id % 7));
      return { id };
    },
  );
  const tx = dependency(
    "tx",
    {
      inputs: { session },
      commit: ({ id }) => (endOf(id) === "commit" ? Promise.reject(new Error("conflict")) : events[id].push("commit")),
      dispose: ({ id }) => sleep(id % 3).then(() => events[id].push("dispose tx")),
    },
    async ({ session: { id } }) => {
      await sleep(id % 5);
      if (endOf(id) === "factory") throw new Error("no connection");
      events[id].push("make tx");
      return { id };
    },
  );
  const route = get("/{id:int}", { inputs: { tx, session } }, async ({ id, tx, session }, request) => {
    const end = endOf(id);
    await (end === "leave-handler" ? leave(id, request) : sleep(id % 4));
    if (end === "abort") abort(409);
    if (end === "throw") throw new Error("broken");
    if (!end.endsWith("stream")) return `${tx.id} ${session.id}`;
    async function* body() {
      yield `${tx.id} `;
      await (end === "leave-stream" ? leave(id, request) : sleep(id % 3));
      yield `${session.id}`;
    }
    return stream(body());
  });

  const app = createApp({ routes: [route], logger: { debug() {}, info() {}, warn() {}, error() {} } });
  const server = await serve(app, { port: 0 });
  const agent = new Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());
  onTestFinished(() => server.close());

  const call = (id) =>
    new Promise((resolve) => {
      const request = httpGet(new URL(`/${id}`, server.url), { agent }, (response) => {
        const finish = (chunks) => resolve({ status: response.statusCode, text: chunks.join("") });
        response.toArray().then(finish, () => resolve("left"));
      });
      request.on("error", () => resolve("left"));
      calls.set(id, request);
    });
  const answers = [];
  let next = 0;
  const caller = async () => {
    for (let id = next++; id < TOTAL; id = next++) answers[id] = await call(id);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, caller));
  await vi.waitFor(() => expect(open).toBe(0), { timeout: 10_000 });

  expect(mostOpen).toBeGreaterThan(10);
  for (const [id, log] of events.entries()) {
    const end = endOf(id);
    const disposals = log.includes("make tx") ? ["dispose tx", "dispose session"] : ["dispose session"];
    expect(
      log.filter((event) => event.startsWith("dispose")),
      `${id} ${end}`,
    ).toEqual(disposals);
    if (end.startsWith("leave")) {
      expect(answers[id]).toBe("left");
      continue;
    }
    expect(answers[id].status).toBe(STATUS[end]);
    expect(log.includes("commit")).toBe(STATUS[end] === 200);
    if (STATUS[end] === 200) expect(answers[id].text).toBe(`${id} ${id}`);
  }
  expect(pools).toEqual({ made: 1, disposed: 0 });
  await server.close();
  expect(pools).toEqual({ made: 1, disposed: 1 });
});
