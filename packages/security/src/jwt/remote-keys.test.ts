import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { createJwt } from "../index.ts";

const signer = (id) => createJwt({ keys: [{ id, privateKey: generateKeyPairSync("ed25519").privateKey }] });
const [first, second] = [signer("first"), signer("second")];
const sign = (jwt) => jwt.sign({ sub: "1" }, { expiresIn: "1d" });
const wait = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);

async function provider(...signers) {
  const state = {
    signers,
    fetches: 0,
    answer: (response) => response.end(JSON.stringify({ keys: state.signers.flatMap((s) => s.publicKeys().keys) })),
  };
  const server = createServer((_, response) => {
    state.fetches++;
    state.answer(response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(state, { url: `http://127.0.0.1:${server.address().port}/jwks` });
}

beforeEach(() => vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => vi.useRealTimers());

test("keys are fetched once, at first use, and their tokens are remembered", async () => {
  const keys = await provider(first);
  const [jwt, token] = [createJwt({ jwks: keys.url }), await sign(first)];
  expect(keys.fetches).toBe(0);
  await Promise.all([jwt.verify(token), jwt.verify(token)]);
  await jwt.verify(token);
  expect([keys.fetches, jwt.recall(token)?.sub]).toEqual([1, "1"]);
});

test("an unknown key is looked for after the cooldown, and that fetch retires a withdrawn one", async () => {
  const keys = await provider(first);
  const [jwt, old, fresh] = [createJwt({ jwks: keys.url }), await sign(first), await sign(second)];
  await jwt.verify(old);
  await jwt.verify(old);
  keys.signers = [second];
  await expect(jwt.verify(fresh)).rejects.toMatchObject({ status: 401 });
  expect(keys.fetches).toBe(1);
  wait(31);
  expect(await jwt.verify(fresh)).toMatchObject({ sub: "1" });
  await expect(jwt.verify(old)).rejects.toMatchObject({ status: 401 });
});

test("a remembered token stops working within maxAge of its key's withdrawal", async () => {
  const keys = await provider(first);
  const [jwt, token] = [createJwt({ jwks: { url: keys.url, maxAge: "1m" } }), await sign(first)];
  await jwt.verify(token);
  await jwt.verify(token);
  keys.signers = [second];
  wait(59);
  expect(jwt.recall(token)).toBeDefined();
  wait(2);
  await expect(jwt.verify(token)).rejects.toMatchObject({ status: 401 });
});

test("keys without ids are all tried", async () => {
  const signers = [signer(), signer()];
  const jwt = createJwt({ jwks: new URL((await provider(...signers)).url) });
  expect(await jwt.verify(await sign(signers[1]))).toMatchObject({ sub: "1" });
  await expect(jwt.verify(await sign(signer()))).rejects.toMatchObject({ status: 401 });
});

test("a token with an algorithm that is not allowed causes no fetch", async () => {
  const keys = await provider(first);
  const hmac = await sign(createJwt({ secret: "s".repeat(32) }));
  await expect(createJwt({ jwks: keys.url }).verify(hmac)).rejects.toMatchObject({ status: 401 });
  const pinned = createJwt({ jwks: keys.url, algorithms: ["RS256"] });
  await expect(pinned.verify(await sign(first))).rejects.toMatchObject({ status: 401 });
  expect(keys.fetches).toBe(0);
});

test.each([
  ["fails", (response) => response.writeHead(503).end()],
  ["sends a page", (response) => response.end("<html>")],
])("a provider that %s is the server's fault, until it recovers", async (_, broken) => {
  const keys = await provider(first);
  const [jwt, token, { answer }] = [createJwt({ jwks: keys.url }), await sign(first), keys];
  keys.answer = broken;
  await expect(jwt.verify(token)).rejects.toMatchObject({ code: "IOLITE_JWKS_UNAVAILABLE" });
  keys.answer = answer;
  expect(await jwt.verify(token)).toMatchObject({ sub: "1" });
});

test("a silent provider is given up on", async () => {
  const keys = Object.assign(await provider(), { answer() {} });
  const jwt = createJwt({ jwks: { url: keys.url, timeout: "50ms" } });
  await expect(jwt.verify(await sign(first))).rejects.toMatchObject({ code: "IOLITE_JWKS_UNAVAILABLE" });
});

test("a bad address, a shared-secret algorithm and setKeys are refused", async () => {
  const { url } = await provider();
  expect(() => createJwt({ jwks: "keys.json" })).toThrow("not an HTTP address");
  expect(() => createJwt({ jwks: url, algorithms: ["HS256"] })).toThrow("cannot use the algorithms");
  expect(() => createJwt({ jwks: url }).setKeys([{ secret: "s".repeat(32) }])).toThrow("come from jwks");
});
