import { describe, expect, test } from "vitest";
import { createRouter, parseHost, parsePath, transformer } from "./index.ts";

/** Routes are written "METHOD,METHOD host/path", with a final * for a prefix. Each one's value is its text. */
function routerOf(routes, transformers) {
  const router = createRouter();
  for (const label of routes) {
    const [, methods = "GET", host, path, star] = /^(?:(\S+) )?([^/]*)(.*?)(\*?)$/.exec(label);
    router.add({
      methods: methods === "any" ? methods : methods.split(","),
      path: parsePath(path, transformers),
      host: host ? parseHost(host, transformers) : undefined,
      prefix: star === "*",
      label,
      value: label,
    });
  }
  return router;
}

const UUID = "123e4567-e89b-12d3-a456-426614174000";

describe("matching", () => {
  test.each([
    ["/files/{name}", "/files/a%2Fb", { name: "a/b" }],
    ["/files/{name}", "/files/a%252Fb", { name: "a%2Fb" }],
    ["/files/{name}", "/files/a+b%0A", { name: "a+b\n" }],
    ["/files/{name}", "/files/a/b", undefined],
    ["/files/{name}", "/files/", undefined],
    ["/a/b", "/a%2Fb", undefined],
    ["/{id:int}", "/9007199254740991", { id: 9007199254740991 }],
    ["/{id:int}", "/9007199254740993", undefined],
    ["/{id:int}", "/1%0A", undefined],
    ["/{id:int}", "/-1", undefined],
    ["/{n:float}", "/1.25", { n: 1.25 }],
    ["/{n:float}", `/${"9".repeat(400)}`, undefined],
    ["/{id:uuid}", `/${UUID.toUpperCase()}`, { id: UUID }],
    ["/{at:datetime}", "/2026-01-01T10:00:00+02:00", { at: new Date("2026-01-01T08:00:00Z") }],
    ["/{at:datetime}", "/2026-01-01T10:00", { at: new Date("2026-01-01T10:00:00Z") }],
    ["/{at:datetime}", "/2024-02-29", { at: new Date("2024-02-29T00:00:00Z") }],
    ["/{at:datetime}", "/2026-02-30", undefined],
    ["/{at:datetime}", "/2026-02-01T25:00", undefined],
    ["/static/{rest:path}", "/static/a/b%20c/", { rest: "a/b c/" }],
    ["/static/{rest:path}", "/static/", { rest: "" }],
    ["/static/{rest:path}", "/static", undefined],
    ["/{page:path}/edit/{n:int}", "/a/b/edit/2", { page: "a/b", n: 2 }],
    ["/{name}.{ext}", "/a.tar.gz", { name: "a.tar", ext: "gz" }],
    ["/{id:int}-{slug}", "/12-my-first-post", { id: 12, slug: "my-first-post" }],
    ["/{slug}-{id:uuid}", `/my-post-${UUID}`, { slug: "my-post", id: UUID }],
    ["/café/履歴書", "/caf%c3%a9/%E5%B1%A5%E6%AD%B4%E6%9B%B8", {}],
    ["/{constructor}/{toString}", "/a/b", { constructor: "a", toString: "b" }],
    ["/a", "/__proto__", undefined],
    ["/a", "/a/", undefined],
    ["/api*", "/api", {}],
    ["/api/*", "/api/x/y", {}],
    ["/api*", "/apiary", undefined],
    ["/*", "/", {}],
    ["/*", "*", undefined],
  ])("%s on %s", (route, path, params) => {
    expect(routerOf([route]).match("GET", path)?.params).toEqual(params);
  });

  test.each(["/files/%E0%A4", "/files/%", "/nowhere/at/%zz"])("%s is a 400", (path) => {
    const router = routerOf(["/files/{name}"]);
    expect(() => router.match("GET", path)).toThrow(expect.objectContaining({ status: 400 }));
    expect(() => router.matchAll(path)).toThrow(expect.objectContaining({ status: 400 }));
  });

  test("a parse that throws or gives undefined passes the request on", () => {
    const even = transformer({
      pattern: /\d+/g,
      parse: (text) => (text === "13" ? JSON.parse("unlucky") : text % 2 === 0 ? Number(text) : undefined),
      format: String,
    });
    const router = routerOf(["/{n:even}", "/{other}"], { even });
    const params = ["/0", "/0", "/3", "/13"].map((path) => router.match("GET", path).params);
    expect(params).toEqual([{ n: 0 }, { n: 0 }, { other: "3" }, { other: "13" }]);
  });

  test("a static route loses the methods that an earlier one takes", () => {
    const router = routerOf(["/{name}", "GET,POST /me"]);
    expect(router.match("GET", "/me").value).toBe("/{name}");
    expect(router.match("POST", "/me").value).toBe("GET,POST /me");
    expect(Object.isFrozen(router.match("POST", "/me").params)).toBe(true);
  });

  test("hosts match without their port, case or trailing dot", () => {
    const router = routerOf(["{tenant}.Example.com:8000/", "bücher.example/", "[::1]/", "/"]);
    expect(router.hasHosts).toBe(true);
    expect(router.match("GET", "/", "ACME.example.COM.:443").params).toEqual({ tenant: "acme" });
    expect(router.match("GET", "/", "xn--bcher-kva.example").value).toBe("bücher.example/");
    expect(router.match("GET", "/", "[::1]:80").value).toBe("[::1]/");
    for (const host of ["a.b.example.com", "example.com", "a/b@c.example.com", "", undefined]) {
      expect(router.match("GET", "/", host).value).toBe("/");
    }
  });
});

describe("the work of a match", () => {
  function counted() {
    const calls = { count: 0 };
    const parse = (text) => {
      calls.count++;
      return text;
    };
    return [calls, { any: transformer({ pattern: /.+/, parse, format: String }) }];
  }

  test.each([
    [(n) => `/r${n}/{id:any}`, "/r4999/x"],
    [(n) => `/{id:any}/r${n}`, "/x/r4999"],
    [(n) => `/r${n}-{id:any}`, "/r4999-x"],
    [(n) => `{id:any}.site${n}.test/`, "/"],
  ])("does not grow with 5,000 routes: %#", (route, path) => {
    const [calls, transformers] = counted();
    const router = routerOf(
      Array.from({ length: 5000 }, (_, n) => route(n)),
      transformers,
    );
    expect(router.match("GET", path, "x.site4999.test").value).toBe(route(4999));
    expect(calls.count).toBe(1);
  });

  test("is bounded for a segment that can be divided in many ways", () => {
    const [calls, transformers] = counted();
    const router = routerOf(["/{a:any}-{b:any}-{c:any}-{d:int}"], transformers);
    expect(router.match("GET", `/${"-".repeat(16_000)}`)).toBeUndefined();
    expect(calls.count).toBeLessThanOrEqual(1000);
  });
});

describe("adding", () => {
  test.each([
    ["/a", "/a"],
    ["/users/{name}", "/users/me"],
    ["/{a}", "/{b:uuid}"],
    ["/{a:float}", "/{b:int}"],
    ["/{a:int}", "/7"],
    ["/{a}.json", "/v{b:int}.min.json"],
    ["/{a}.{b}", "/{a:int}.{b}"],
    ["/a/{rest:path}", "/a/b/{c}/"],
    ["/a/{rest:path}", "/a/b*"],
    ["/{rest:path}/edit", "/a/{b:path}/edit"],
    ["any /a*", "POST /a"],
    ["/a*", "/a/{rest:path}"],
    ["/a", "x.test/a"],
    ["{t}.test/a", "X.test:80/a"],
    ["/a", "POST /{b}", "GET,POST /a"],
  ])("after %s, %s can never match", (...routes) => {
    const route = routes.at(-1);
    expect(() => routerOf(routes)).toThrow(expect.objectContaining({ code: "IOLITE_ROUTE_UNREACHABLE", route }));
    expect(() => routerOf(routes)).toThrow(routes[0]);
  });

  test.each([
    ["/users/me", "/users/{name}", "/users/x"],
    ["/{a:int}", "/{b:float}", "/1.5"],
    ["/{a}", "/", "/"],
    ["/{a}", "/{b:path}", "/x/y"],
    ["/a/{rest:path}", "/a*", "/a"],
    ["/a{b:path}a", "/a", "/a"],
    ["/a", "/a*", "/a/b"],
    ["POST /a", "any /a", "/a"],
    ["x.test/a", "/a", "/a"],
  ])("after %s, %s still matches %s", (first, second, path) => {
    expect(routerOf([first, second]).match("GET", path).value).toBe(second);
  });

  test.each(["/{id}/{id:int}", "{id}.test/{id}"])("%s uses a name twice", (route) => {
    expect(() => routerOf([route])).toThrow(expect.objectContaining({ code: "IOLITE_ROUTE_PARAM_DUPLICATE", route }));
  });

  test("a route needs a method", () => {
    expect(() => createRouter().add({ methods: [], path: parsePath("/"), label: "/", value: 1 })).toThrow("no method");
  });
});
