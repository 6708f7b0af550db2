import { get, include, onError, post, route, websocket } from "@iolite/core";
import { upload } from "@iolite/params";
import { denyAll } from "@iolite/permissions";
import { expect, test } from "vitest";
import { open } from "../../test/harness.ts";
import { CsrfError, csrf, csrfToken, csrfTokenOf } from "../index.ts";

const tokenRoute = get("/token", { inputs: { csrfToken } }, (inputs) => inputs.csrfToken);
const routes = [
  tokenRoute,
  route(["GET", "POST", "PUT", "PATCH", "DELETE"], "/", () => "done"),
  post("/note", async (_, request) => (await request.form()).get("note")),
  post("/upload", { inputs: { file: upload() } }, ({ file }) => file.text()),
  post("/closed", { permissions: [denyAll] }, () => "done"),
  include("/mounted", { app: async (request) => new Response(await request.text()) }),
  websocket("/socket", {}, (_, socket) => socket.close()),
];

async function setUp(options, more = {}) {
  const site = await open({ middleware: [csrf(options)], routes, ...more });
  const visit = site.visitor();
  const token = (await visit("/token")).text;
  const write = (headers, path = "/", body = undefined) => visit(path, { method: "POST", headers, body });
  return { ...site, visit, token, write };
}

const MULTIPART = { "content-type": "multipart/form-data; boundary=b" };
const multipart = (token) =>
  `--b\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\nhello\r\n--b\r\nContent-Disposition: form-data; name="_csrf"\r\n\r\n${token}\r\n--b--\r\n`;

test("a read needs nothing and sets no cookie", async () => {
  const { call } = await setUp();
  const { status, headers } = await call("/", { headers: { origin: "https://other.test" } });
  expect([status, headers["set-cookie"]]).toEqual([200, undefined]);
});

test.each(["POST", "PUT", "PATCH", "DELETE"])("%s needs the cookie and its token", async (method) => {
  const { call, visit, visitor, token } = await setUp();
  const send = async (by, sent) => (await by("/", { method, headers: sent ? { "x-csrf-token": sent } : {} })).text;
  expect(await send(visit, token)).toBe("done");
  expect(await send(visit)).toMatch(/field is missing/);
  expect(await send(visit, "é")).toMatch(/is wrong/);
  expect(await send(visit, (await visitor()("/token")).text)).toMatch(/is wrong/);
  expect(await send(call, token)).toMatch(/cookie is missing/);
});

test("each token differs, all stay good, and none may be cached for others", async () => {
  const { visit, token, write } = await setUp();
  const second = await visit("/token");
  expect(second.text).not.toBe(token);
  expect([second.headers["set-cookie"], second.headers["cache-control"]]).toEqual([undefined, "private, no-cache"]);
  for (const each of [token, second.text]) expect((await write({ "x-csrf-token": each })).status).toBe(200);
});

test("a token in a form is found, and the handler can still read the form", async () => {
  const { token, write } = await setUp();
  const form = { "content-type": "application/x-www-form-urlencoded" };
  expect((await write(form, "/note", `note=hi&_csrf=${token}`)).text).toBe("hi");
  expect((await write(form, "/note", "note=hi&_csrf=x")).status).toBe(403);
  expect((await write(MULTIPART, "/upload", multipart(token))).text).toBe("hello");
  expect((await write(MULTIPART, "/upload", multipart("x"))).status).toBe(403);
  expect((await write(MULTIPART, "/", multipart("x"))).status).toBe(403);
});

test("an upload is not read for a caller who is refused anyway", async () => {
  const { write } = await setUp();
  // The body never comes, so only an answer that does not wait for it arrives.
  const stalled = { ...MULTIPART, "content-length": "50000000" };
  expect((await write(stalled, "/closed")).text).toBe("Forbidden");
  expect((await write({ ...stalled, origin: "https://other.test" }, "/upload")).text).toMatch(/another origin/);
  expect((await write({ ...stalled, cookie: "" }, "/upload")).text).toMatch(/cookie is missing/);
  expect((await write({ ...stalled, "x-csrf-token": "x" }, "/upload")).text).toMatch(/is wrong/);
});

test("an upload is checked too when another middleware calls this one", async () => {
  const guard = csrf();
  const middleware = [(request, next) => guard(request, next)];
  const own = [get("/token", (_, request) => csrfTokenOf(request)), post("/", () => "done")];
  const { token, write } = await setUp({}, { middleware, routes: own });
  expect((await write(MULTIPART, "/", multipart("x"))).status).toBe(403);
  expect((await write(MULTIPART, "/", multipart(token))).status).toBe(201);
});

test("an upload to a mounted handler needs the header", async () => {
  const { token, write } = await setUp();
  expect((await write(MULTIPART, "/mounted", multipart(token))).status).toBe(403);
  expect((await write({ ...MULTIPART, "x-csrf-token": token }, "/mounted", multipart(""))).text).toBe(multipart(""));
});

test.each([
  [{ "sec-fetch-site": "same-origin", origin: "null" }, 200],
  [{ "sec-fetch-site": "same-site", origin: "http://a.shop.test" }, 403],
  [{ "sec-fetch-site": "cross-site" }, 403],
  [{ "sec-fetch-site": "cross-site", origin: "https://partner.test" }, 200],
  [{ origin: "http://shop.test" }, 200],
  [{ origin: "https://shop.test" }, 200],
  [{ origin: "http://shop.test", "x-forwarded-proto": "https" }, 403],
  [{ origin: "http://shop.test:8080" }, 403],
  [{ origin: "null" }, 403],
])("a good token with %j gives %i", async (headers, status) => {
  const { token, write } = await setUp({ trustedOrigins: ["https://partner.test"] }, { trustProxy: true });
  expect((await write({ host: "shop.test", "x-csrf-token": token, ...headers })).status).toBe(status);
});

test("a WebSocket handshake from another origin is refused", async () => {
  const { call } = await setUp();
  const headers = { connection: "upgrade", upgrade: "websocket", origin: "https://other.test" };
  expect(await call("/socket", { headers })).toMatchObject({ status: 403, text: expect.stringMatching(/origin/) });
});

test("a cookie that scripts can read is set at once, and is its own token", async () => {
  const { visitor } = await setUp({ header: "X-XSRF-TOKEN", cookie: { name: "XSRF-TOKEN", httpOnly: false } });
  const visit = visitor();
  expect((await visit("/")).headers["set-cookie"]).toEqual([expect.not.stringContaining("HttpOnly")]);
  const headers = { "x-xsrf-token": visit.jar.get("XSRF-TOKEN") };
  expect((await visit("/", { method: "POST", headers })).status).toBe(200);
});

test("an inner level can exempt its routes, or have rules of its own", async () => {
  const write = post("/", () => "done");
  const { app, visit, token } = await setUp(
    { exempt: ({ headers }) => headers.has("x-api-key") },
    {
      routes: [
        tokenRoute,
        write,
        include("/hook", { middleware: [csrf({ exempt: true })], routes: [write] }),
        include("/admin", { middleware: [csrf({ cookie: { name: "admin" }, field: "t" })], routes }),
      ],
    },
  );
  const status = async (path, headers, body) => (await visit(path, { method: "POST", headers, body })).status;
  expect([await status("/hook"), await status("/"), await status("/", { "x-api-key": "k" })]).toEqual([201, 403, 201]);
  const own = (await visit("/admin/token")).text;
  expect(await status("/admin", { "content-type": "application/x-www-form-urlencoded" }, `t=${own}`)).toBe(200);
  expect(await status("/admin", { "x-csrf-token": token })).toBe(403);
  expect(app.routes.slice(0, 3).map((each) => each.describe().statuses)).toEqual([[], [403], []]);
});

test("a refusal can be given a page", async () => {
  const { write } = await setUp({}, { errors: [onError(CsrfError, ({ reason }) => `Sorry: ${reason}`)] });
  expect(await write({})).toMatchObject({ status: 403, text: "Sorry: token" });
});

test("csrfToken without the middleware stops the start", async () => {
  await expect(open({ routes: [tokenRoute] })).rejects.toThrow("IOLITE_MIDDLEWARE_MISSING: GET /token needs csrfToken");
});
