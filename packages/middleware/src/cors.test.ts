import { abort, get, include, post, text } from "@iolite/core";
import { expect, test } from "vitest";
import { open } from "../test/harness.ts";
import { cors } from "./index.ts";

const APP = "https://app.example.com";
const routes = [get("/", () => text("ok", { headers: { vary: "Accept" } })), get("/fail", () => JSON.parse("{"))];
const from = (origin) => ({ headers: { origin } });
const preflight = (origin, method = "POST", more = {}) => ({
  method: "OPTIONS",
  headers: { origin, "access-control-request-method": method, ...more },
});
const grant = ({ headers }) => headers["access-control-allow-origin"];

test("a listed origin is granted, and every answer varies by origin", async () => {
  const middleware = [cors({ origins: [APP], credentials: true, exposeHeaders: ["X-Total"] })];
  const { call } = await open({ middleware, routes });
  expect((await call("/", from(APP))).headers).toMatchObject({
    "access-control-allow-origin": APP,
    "access-control-allow-credentials": "true",
    "access-control-expose-headers": "X-Total",
    vary: "Accept, Origin",
  });
  for (const { headers } of [await call("/", from("https://other.test")), await call("/")]) {
    expect(Object.keys(headers).filter((name) => name.startsWith("access-control"))).toEqual([]);
    expect(headers.vary).toBe("Accept, Origin");
  }
});

test("a 500, a 404 and a 405 have the headers", async () => {
  const { call } = await open({ middleware: [cors({ origins: [APP] })], routes });
  const answers = [call("/fail", from(APP)), call("/none", from(APP)), call("/", { method: "PUT", ...from(APP) })];
  expect((await Promise.all(answers)).map((each) => `${each.status} ${grant(each)}`)).toEqual(
    [500, 404, 405].map((status) => `${status} ${APP}`),
  );
});

test('"*" is one answer for everyone', async () => {
  const { call } = await open({ middleware: [cors({ origins: "*" })], routes });
  expect((await call("/")).headers).toMatchObject({ "access-control-allow-origin": "*", vary: "Accept" });
});

test.each([
  ["https://*.example.com", "https://a.b.example.com", true],
  ["https://*.example.com", "https://example.com", false],
  ["https://*.example.com", "https://notexample.com", false],
  ["https://*.example.com", "http://a.example.com", false],
  ["https://*.example.com", "https://a.example.com:8443", false],
  ["https://*.example.com", "https://other.test/.example.com", false],
  ["HTTPS://Bücher.example:443/", "https://xn--bcher-kva.example", true],
  ["capacitor://localhost", "capacitor://localhost", true],
  [APP, "null", false],
  [/https:\/\/pr-\d+\.example\.com/g, "https://pr-7.example.com", true],
  [/https:\/\/pr-\d+\.example\.com/, "https://pr-7.example.com.other.test", false],
])("%s against %s is %s", async (pattern, origin, isGranted) => {
  const { call } = await open({ middleware: [cors({ origins: [pattern] })], routes });
  const grants = [grant(await call("/", from(origin))), grant(await call("/", from(origin)))];
  expect(grants).toEqual(Array(2).fill(isGranted ? origin : undefined));
});

test("only true from a function grants", async () => {
  const { call } = await open({ middleware: [cors({ origins: async (origin) => origin === APP || "yes" })], routes });
  expect([grant(await call("/", from(APP))), grant(await call("/", from("https://b.test")))]).toEqual([APP, undefined]);
});

test("a preflight is answered before anything that would refuse it, and a plain OPTIONS is not", async () => {
  const { call } = await open({ middleware: [cors({ origins: [APP] }), () => abort(401)], routes });
  const answer = await call("/", preflight(APP, "GET", { "access-control-request-headers": "authorization" }));
  expect(answer).toMatchObject({
    status: 204,
    headers: {
      "access-control-allow-methods": "GET, HEAD, POST, PUT, PATCH, DELETE",
      "access-control-allow-headers": "authorization",
      "access-control-max-age": "600",
      vary: "Access-Control-Request-Headers, Origin",
    },
  });
  expect(grant(await call("/", preflight("https://other.test")))).toBeUndefined();
  expect((await call("/", { method: "OPTIONS", ...from(APP) })).status).toBe(401);
});

test("a preflight is told the listed methods and headers", async () => {
  const middleware = [cors({ origins: [APP], methods: ["put"], headers: ["X-One"], maxAge: "1h" })];
  const { call } = await open({ middleware, routes });
  expect((await call("/", preflight(APP, "PUT", { "access-control-request-headers": "x-two" }))).headers).toMatchObject(
    {
      "access-control-allow-methods": "PUT",
      "access-control-allow-headers": "X-One",
      "access-control-max-age": "3600",
    },
  );
});

test("the nearest level's rules apply, to the method that a preflight asks about", async () => {
  const [team, admin] = ["https://team.test", "https://admin.test"];
  const inner = [get("/", () => "read"), post("/", { middleware: [cors({ origins: [admin] })] }, () => "written")];
  const { call } = await open({
    middleware: [cors({ origins: "*" })],
    routes: [include("/books", { middleware: [cors({ origins: [team] })], routes: inner })],
  });
  const grants = (init) => Promise.all([team, admin].map(async (origin) => grant(await call("/books", init(origin)))));
  expect(await grants(from)).toEqual([team, undefined]);
  expect(await grants((origin) => preflight(origin, "GET"))).toEqual([team, undefined]);
  expect(await grants((origin) => preflight(origin, "POST"))).toEqual([undefined, admin]);
});

test.each([{ origins: "*" }, { origins: [APP, "*"] }, { origins: [APP], exposeHeaders: ["*"] }])(
  "credentials with %j are refused",
  (options) => expect(() => cors({ ...options, credentials: true })).toThrow("IOLITE_CORS_CREDENTIALS_WILDCARD"),
);

test.each(["example.com", "https://example.com/app", "null", "https://a.*.com", "https://*"])(
  "%s is no origin",
  (origin) => expect(() => cors({ origins: [origin] })).toThrow("which is not an origin"),
);
