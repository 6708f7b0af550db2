import { cacheRoute, memoryCache } from "@iolite/cache";
import { get, text } from "@iolite/core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as use from "../src/index.ts";
import { open, SECRET, withCookies } from "./harness.ts";

const session = use.currentSession();

describe.each([true, false])("a cached page with shared: %s", (shared) => {
  async function setUp(inputs, handler, { more = [], ...policy } = {}) {
    const interceptors = [cacheRoute({ shared, backend: memoryCache(), ...policy })];
    return await open({
      middleware: [
        use.requestId(),
        use.accessLog(),
        use.securityHeaders({ contentSecurityPolicy: "script-src 'nonce-{nonce}'" }),
        use.csrf(),
        use.sessions({ secret: SECRET, backend: memoryCache() }),
        ...more,
      ],
      routes: [
        get("/", { inputs, interceptors }, handler),
        get("/in/{name}", { inputs: { session } }, ({ session, name }) => Object.assign(session.data, { name })),
        get("/out", { inputs: { session } }, ({ session }) => session.destroy()),
      ],
    });
  }

  async function loggedIn(site, name) {
    const visit = site.visitor();
    await visit(`/in/${name}`);
    return visit;
  }

  const begin = ({ data }) => Object.assign(data, { visitor: crypto.randomUUID() }).visitor;
  const starter = async (request, next) => {
    request.state.visitor = begin(await use.sessionOf(request));
    return next();
  };
  const lasting = (body) => text(body, { headers: { "cache-control": "max-age=60" } });

  test.each([
    ["a session that it starts", { session }, ({ session }) => begin(session)],
    ["a session that it asks for and starts", {}, async (_, request) => begin(await use.sessionOf(request))],
    ["a session that middleware starts", {}, (_, { state }) => state.visitor, [starter]],
    ["a new session's id", { session }, ({ session }) => session.id],
    ["a CSRF token", { token: use.csrfToken }, ({ token }) => lasting(token)],
    ["a CSRF token that it asks for", {}, (_, request) => lasting(use.csrfTokenOf(request))],
    ["a nonce", { nonce: use.cspNonce }, ({ nonce }) => nonce],
    ["a nonce that it asks for", {}, (_, request) => use.cspNonceOf(request)],
    ["the request's id", { id: use.currentRequestId }, ({ id }) => id],
    ["the request's id in a header", {}, (_, request) => text("", { headers: { link: use.requestIdOf(request) } })],
  ])("is never given out again if it holds %s", async (_, inputs, handler, more = []) => {
    const { call } = await setUp(inputs, async (...args) => handler(...args), { more });
    const ask = () => call("/", { headers: { cookie: `csrf=v1.${"a".repeat(43)}` } });
    const answers = [...(await Promise.all([ask(), ask()])), await ask(), await call("/"), await call("/")];
    expect(answers.map(({ status }) => status)).toEqual(Array(5).fill(200));
    expect(new Set(answers.map(({ text, headers }) => text + headers.link)).size).toBe(5);
  });

  test("that asks for the session shows each caller their own", async () => {
    const site = await setUp({}, async (_, request) => (await use.sessionOf(request)).data.name ?? "nobody");
    const callers = [await loggedIn(site, "ada"), await loggedIn(site, "bob"), site.call];
    for (const [index, name] of ["ada", "bob", "nobody"].entries()) expect((await callers[index]("/")).text).toBe(name);
  });

  test("that declares the session is kept for each one, until it ends", async () => {
    let runs = 0;
    const site = await setUp({ session }, ({ session }) => `${session.data.name} ${++runs}`);
    const [ada, bob] = [await loggedIn(site, "ada"), await loggedIn(site, "bob")];
    const seen = [];
    for (const visit of [ada, bob, site.call, ada, bob, site.call]) seen.push((await visit("/")).text);
    expect(seen.join()).toBe("ada 1,bob 2,undefined 3,ada 1,bob 2,undefined 3");
    const copy = withCookies(site.call, new Map(ada.jar));
    await ada("/out");
    expect((await copy("/")).text).toBe("undefined 4");
  });

  test("that changes a session runs each time", async () => {
    const site = await setUp({ session }, ({ session: { data } }) => Object.assign(data, { n: (data.n ?? 0) + 1 }).n);
    const { jar } = await loggedIn(site, "ada");
    const ask = async () => (await withCookies(site.call, new Map(jar))("/")).text;
    expect([await ask(), await ask()]).toEqual(["1", "2"]);
  });

  test("is kept and renewed if middleware alone reads the session, and the id is only logged", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());
    let runs = 0;
    const identify = async (request, next) => {
      request.user = (await use.sessionOf(request)).data.name;
      return next();
    };
    const policy = { more: [identify], ttl: 10, staleWhileRevalidate: 60 };
    const site = await setUp({ id: use.currentRequestId }, () => `run ${++runs}`, policy);
    const [ada, bob] = [await loggedIn(site, "ada"), await loggedIn(site, "bob")];
    expect([(await ada("/")).text, (await (shared ? bob : ada)("/")).text]).toEqual(["run 1", "run 1"]);
    vi.setSystemTime(Date.now() + 20_000);
    await ada("/");
    await site.app.idle();
    expect((await ada("/")).text).toBe("run 2");
  });
});
