// It reaches each library that is loaded on first use, since an import alone would not.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createApp, dependency, get, isAuthenticated, post, query, serve, upload, websocket } from "iolite";
import { cacheRoute } from "iolite/cache";
import { createClient } from "iolite/client";
import { currentSession, rateLimit, sessions } from "iolite/middleware";
import { authenticate, createJwt, hashPassword, verifyPassword } from "iolite/security";
import * as v from "valibot";
import { WebSocket } from "ws";

assert.match(process.version, /^v20\./);

const secret = randomBytes(32).toString("base64url");
const jwt = createJwt({ secret });
const counter = dependency("counter", { scope: "app" }, () => ({ value: 0 }));
const guard = { middleware: [authenticate({ jwt, loadUser: ({ sub }) => ({ sub }) })], permissions: [isAuthenticated] };

const app = createApp({
  middleware: [rateLimit({ limit: 100, window: "1m" })],
  routes: [
    get("/double", { inputs: { n: query(v.number()) } }, ({ n }) => n * 2),
    get("/count", { inputs: { counter }, interceptors: [cacheRoute({ ttl: "1h" })] }, ({ counter }) => ++counter.value),
    get("/me", guard, (_, request) => request.user),
    post("/size", { inputs: { file: upload() } }, ({ file }) => file.size),
    post("/visit", { middleware: [sessions({ secret })], inputs: { session: currentSession() } }, ({ session }) => {
      session.data.seen = true;
    }),
    websocket("/socket", {}, (_, socket) => socket.send("Hello")),
  ],
});
const server = await serve(app, { port: 0 });
const call = (path, options) => fetch(server.url + path, options);
const read = async (path, options) => (await call(path, options)).json();

assert.equal((await createClient(server.url).get("/double", { query: { n: 21 } })).data, 42);
assert.deepEqual([await read("/count"), await read("/count")], [1, 1]);
assert.equal((await call("/me")).status, 401);
assert.deepEqual(await read("/me", { headers: { authorization: `Bearer ${await jwt.sign({ sub: "7" })}` } }), {
  sub: "7",
});
assert.equal(await verifyPassword("correct horse", await hashPassword("correct horse")), true);
assert.match((await call("/visit", { method: "POST" })).headers.get("set-cookie"), /^session=/);

const form = new FormData();
form.set("file", new Blob(["12345"]), "digits.txt");
assert.equal(await read("/size", { method: "POST", body: form }), 5);

const socket = new WebSocket(`${server.url.replace("http", "ws")}/socket`);
assert.equal(String(await once(socket, "message").then(([data]) => data)), "Hello");
socket.close();

assert.ok("/double" in (await read("/openapi.json")).paths);
const [, script] = /src="([^"]*swagger-ui-bundle[^"]*)"/.exec(await (await call("/docs/swagger")).text());
assert.match(await (await fetch(new URL(script, `${server.url}/docs/swagger`))).text(), /SwaggerUIBundle/);

await server.close();
console.log("ok");
