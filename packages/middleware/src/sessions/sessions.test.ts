import { cached, memoryCache } from "@iolite/cache";
import { abort, get, include } from "@iolite/core";
import { permission } from "@iolite/permissions";
import { afterEach, describe, expect, test, vi } from "vitest";
import { gate, open, SECRET, withCookies } from "../../test/harness.ts";
import { currentSession, sessionOf, sessions } from "../index.ts";

const NEWER = "a newer secret, also of 32 characters or more";
const on = (path, act, name = undefined) =>
  get(path, { inputs: { session: currentSession(name) } }, async ({ session }, request) => {
    return (await act(session, request)) ?? "ok";
  });
const routes = [
  get("/plain", () => "plain"),
  on("/", ({ data }) => data),
  on("/id", ({ id }) => id),
  on("/add", ({ data }) => {
    data.cart ??= [];
    data.cart.push("book");
  }),
  on("/login", (session) => {
    session.renew();
    session.data.user = "ada";
  }),
  on("/logout", (session) => session.destroy()),
];
const later = (minutes) => vi.setSystemTime(Date.now() + minutes * 60_000);
afterEach(() => vi.useRealTimers());

describe.each([
  ["in a cookie", () => undefined],
  ["in a backend", () => memoryCache()],
])("%s", (_, makeBackend) => {
  async function setUp(options = {}, more = []) {
    const middleware = [sessions({ secret: SECRET, backend: makeBackend(), ...options })];
    const site = await open({ middleware, routes: [...routes, ...more] });
    return { ...site, visit: site.visitor() };
  }

  test("a change at any depth is kept, for that browser alone, and cannot be read from the cookie", async () => {
    const { visit, call } = await setUp();
    const { headers } = await visit("/add");
    expect(headers["set-cookie"][0]).toMatch(
      /^session=v1\.[\w-]+; Max-Age=12096\d\d; Path=\/; HttpOnly; SameSite=Lax$/,
    );
    expect(Buffer.from(visit.jar.get("session").slice(3), "base64url").includes("book")).toBe(false);
    await visit("/add");
    expect([(await visit("/")).text, (await call("/")).text]).toEqual(['{"cart":["book","book"]}', "{}"]);
  });

  test("values keep their types", async () => {
    const value = { at: new Date(5), big: 2n ** 70n, seen: new Set(["é\n😀"]) };
    let read = {};
    const { visit } = await setUp({}, [
      on("/set", (session) => void Object.assign(session, { data: value })),
      on("/get", ({ data }) => {
        read = data;
      }),
    ]);
    await visit("/set");
    await visit("/get");
    expect(read).toEqual(value);
  });

  test("a read writes nothing but keeps the answer out of shared caches; an unused session does neither", async () => {
    const { visit, call } = await setUp();
    await visit("/add");
    for (const { headers } of [await visit("/"), await call("/")]) {
      expect(headers).toMatchObject({ vary: "Cookie", "cache-control": "private, no-cache" });
      expect(headers["set-cookie"]).toBeUndefined();
    }
    expect((await visit("/plain")).headers.vary).toBeUndefined();
  });

  test("a login keeps the data under a new id, which the earlier cookie does not reach", async () => {
    const { visit, call } = await setUp();
    await visit("/add");
    const [id, earlier] = [(await visit("/id")).text, withCookies(call, new Map(visit.jar))];
    expect((await visit("/id")).text).toBe(id);
    await visit("/login");
    expect((await visit("/id")).text).not.toBe(id);
    expect((await visit("/")).text).toBe('{"cart":["book"],"user":"ada"}');
    expect((await earlier("/")).text).not.toContain("ada");
  });

  test("a cookie that was changed or cut gives an empty session", async () => {
    const { visit, call } = await setUp();
    await visit("/login");
    const good = visit.jar.get("session");
    const changed = [0, 1, 5, 30, good.length - 3].map(
      (at) => good.slice(0, at) + (good[at] === "A" ? "B" : "A") + good.slice(at + 1),
    );
    for (const bad of [...changed, good.slice(0, -4), "v1.", "%"]) {
      expect(await call("/", { headers: { cookie: `session=${bad}` } })).toMatchObject({ status: 200, text: "{}" });
    }
  });

  test.each([
    [false, "{}"],
    [true, '{"user":"ada"}'],
  ])("the server ends it after maxAge; rolling is %s", async (rolling, expected) => {
    const { visit } = await setUp({ maxAge: "1h", rolling });
    await visit("/login");
    expect((await visit("/")).headers["set-cookie"]).toBeUndefined();
    later(40);
    expect((await visit("/")).text).toContain("ada");
    later(40);
    expect((await visit("/")).text).toBe(expected);
    later(61);
    expect((await visit("/")).text).toBe("{}");
  });

  test("a cookie of a retired secret opens, and is sealed again with the new one", async () => {
    const backend = makeBackend();
    const { visit } = await setUp({ backend });
    await visit("/login");
    const read = async (secret) => (await withCookies((await setUp({ secret, backend })).call, visit.jar)("/")).text;
    expect([await read(NEWER), await read([NEWER, SECRET]), await read(NEWER)]).toEqual([
      "{}",
      '{"user":"ada"}',
      '{"user":"ada"}',
    ]);
  });

  test("a 4xx saves, a 5xx does not, and a logout holds whatever the status", async () => {
    const { visit } = await setUp({}, [
      on("/fail/{status:int}", (session, { params, query }) => {
        if (query.has("out")) session.destroy();
        session.data.status = params.status;
        abort(params.status);
      }),
    ]);
    await visit("/fail/409");
    await visit("/fail/500");
    expect((await visit("/")).text).toBe('{"status":409}');
    await visit("/fail/500?out");
    expect(visit.jar.size).toBe(0);
  });

  test("a value that cannot be saved is an error, and the session stays as it was", async () => {
    const { visit, logged } = await setUp({}, [on("/bad", ({ data }) => void Object.assign(data, { run() {} }))]);
    await visit("/login");
    expect([(await visit("/bad")).status, logged[0].err.code]).toEqual([500, "IOLITE_SESSION_VALUE_INVALID"]);
    expect((await visit("/")).text).toBe('{"user":"ada"}');
  });
});

test("only a backend holds more than a cookie can", async () => {
  const big = [on("/", ({ data }) => void Object.assign(data, { text: "x".repeat(4000) }))];
  const sealed = await open({ middleware: [sessions({ secret: SECRET })], routes: big });
  expect([(await sealed.call("/")).status, sealed.logged[0].err.code]).toEqual([500, "IOLITE_SESSION_TOO_LARGE"]);
  const kept = await open({ middleware: [sessions({ secret: SECRET, backend: memoryCache() })], routes: big });
  expect((await kept.call("/")).status).toBe(200);
});

test("with a backend a logout is final, even for a request that was under way", async () => {
  const [entered, resume, backend] = [gate(), gate(), memoryCache()];
  const slow = on("/slow", async ({ data }) => {
    entered.release();
    await resume;
    data.seen = true;
  });
  const { visitor, call } = await open({
    middleware: [sessions({ secret: SECRET, backend })],
    routes: [...routes, slow],
  });
  const visit = visitor();
  await visit("/add");
  await visit("/login");
  expect(backend.size).toBe(1);
  const copy = withCookies(call, new Map(visit.jar));
  const pending = copy("/slow");
  await entered;
  await visit("/logout");
  resume.release();
  expect((await pending).headers["set-cookie"]).toBeUndefined();
  expect([(await copy("/")).text, backend.size]).toEqual(["{}", 0]);
});

test("a failing backend is an error where the session is used, and logs nobody out", async () => {
  const backend = memoryCache();
  const visit = (await open({ middleware: [sessions({ secret: SECRET, backend })], routes })).visitor();
  await visit("/login");
  const read = vi.spyOn(backend, "get").mockRejectedValue(new Error("down"));
  expect([(await visit("/")).status, (await visit("/plain")).status]).toEqual([500, 200]);
  read.mockRestore();
  expect((await visit("/")).text).toContain("ada");
});

test("middleware, permissions and the handler share one session", async () => {
  const identify = async (request, next) => {
    (await sessionOf(request)).data.trail = ["middleware"];
    return next();
  };
  const inputs = { session: currentSession() };
  const permissions = [permission("notes", { inputs }, ({ session }) => session.data.trail.push("permission") > 0)];
  const { call } = await open({ middleware: [sessions({ secret: SECRET }), identify], permissions, routes });
  expect((await call("/")).text).toBe('{"trail":["middleware","permission"]}');
});

test("a named session stands beside the app's, and neither opens the other's cookie", async () => {
  const admin = include("/admin", {
    middleware: [sessions({ secret: SECRET, name: "admin", cookie: { path: "/admin", sameSite: "strict" } })],
    routes: [on("/", ({ data }) => data, "admin"), on("/in", ({ data }) => Object.assign(data, { staff: 1 }), "admin")],
  });
  const { visitor, call } = await open({ middleware: [sessions({ secret: SECRET })], routes: [...routes, admin] });
  const visit = visitor();
  await visit("/login");
  expect((await visit("/admin/in")).headers["set-cookie"]).toEqual([expect.stringMatching(/^admin=.*\/admin.*Strict/)]);
  expect([(await visit("/")).text, (await visit("/admin")).text]).toEqual(['{"user":"ada"}', '{"staff":1}']);
  expect((await call("/admin", { headers: { cookie: `admin=${visit.jar.get("session")}` } })).text).toBe("{}");
});

test("mistakes stop the start", async () => {
  const one = sessions({ secret: SECRET });
  await expect(open({ routes })).rejects.toThrow("IOLITE_MIDDLEWARE_MISSING");
  for (const twin of [{}, { name: "other", cookie: { name: "session" } }]) {
    const middleware = [one, sessions({ secret: SECRET, ...twin })];
    await expect(open({ middleware, routes })).rejects.toThrow("IOLITE_SESSION_DUPLICATE");
  }
  for (const secret of [undefined, "short", [], [SECRET, undefined]]) {
    expect(() => sessions({ secret })).toThrow("at least 32 characters");
  }
  for (const cookie of [
    { sameSite: "none", secure: false },
    { name: "__Host-s", path: "/a" },
  ]) {
    expect(() => sessions({ secret: SECRET, cookie })).toThrow("Browsers would drop");
  }
});

test("clearing a cached function on the same backend logs nobody out", async () => {
  const backend = memoryCache();
  const routes = [
    on("/in", ({ data }) => void Object.assign(data, { user: "ada" })),
    on("/me", ({ data }) => data.user),
  ];
  const call = withCookies((await open({ middleware: [sessions({ secret: SECRET, backend })], routes })).call);
  await call("/in");
  await cached(() => 1, { name: "session", backend }).clear();
  expect((await call("/me")).text).toBe("ada");
});
