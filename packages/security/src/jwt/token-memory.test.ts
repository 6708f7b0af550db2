import { generateKeyPairSync } from "node:crypto";
import * as fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { createJwt } from "../index.ts";

const KEYS = ["a", "b", "c"].map((id) => ({ id, secret: id.repeat(32) }));
const [keyA, keyB] = KEYS;

afterEach(() => vi.useRealTimers());

test("a verified token is recalled at once, and no caller can change its claims", async () => {
  const jwt = createJwt({ keys: [keyA] });
  const token = await jwt.sign({ roles: [{ name: "reader" }] });
  expect(jwt.recall(token)).toBeUndefined();
  const claims = await jwt.verify(token);
  expect(() => claims.roles.push("admin")).toThrow(TypeError);
  expect(() => Object.assign(claims.roles[0], { name: "admin" })).toThrow(TypeError);
  expect(() => Object.assign(claims, { exp: undefined })).toThrow(TypeError);
  expect(jwt.recall(token).roles).toEqual([{ name: "reader" }]);
});

test("the memory is bounded, and keeps a token that stays in use", async () => {
  const jwt = createJwt({ keys: [keyA], cacheSize: 10 });
  const tokens = await Promise.all(Array.from({ length: 60 }, (_, index) => jwt.sign({ index })));
  for (const token of tokens) {
    await jwt.verify(token);
    expect(jwt.recall(tokens[0])).toBeDefined();
  }
  expect(tokens.filter((token) => jwt.recall(token)).length).toBeLessThanOrEqual(10);

  const huge = await jwt.sign({ padding: "x".repeat(5000) });
  await jwt.verify(huge);
  expect(jwt.recall(huge)).toBeUndefined();
});

test("a token whose key is dropped during its verification is not remembered", async () => {
  const jwt = createJwt({ privateKey: generateKeyPairSync("ed25519").privateKey });
  const token = await jwt.sign({});
  const verifying = jwt.verify(token);
  jwt.setKeys([keyB]);
  await verifying;
  await expect(jwt.verify(token)).rejects.toMatchObject({ reason: "invalid" });
});

test("with the memory, every answer is that of plain verification", async () => {
  const seconds = fc.integer({ min: 0, max: 6 });
  const recipe = fc.record({
    key: fc.constantFrom(...KEYS),
    method: fc.constantFrom("sign", "sign", "signRefresh"),
    options: fc.record({ expiresIn: seconds, notBefore: fc.integer({ min: 0, max: 2 }) }, { requiredKeys: [] }),
    claims: fc.record({ data: fc.jsonValue({ maxDepth: 2 }), aud: fc.constantFrom("api", "api", "api", "other") }),
  });
  const step = fc.oneof(
    { weight: 8, arbitrary: fc.record({ use: fc.nat(), as: fc.constantFrom("verify", "verify", "verifyRefresh") }) },
    { weight: 3, arbitrary: fc.record({ wait: fc.integer({ min: -1500, max: 2500 }) }) },
    { weight: 1, arbitrary: fc.record({ keys: fc.shuffledSubarray(KEYS, { minLength: 1 }) }) },
  );
  const settle = (verifying) => verifying.catch((error) => error.reason ?? Promise.reject(error));
  let recalled = 0;

  const property = fc.asyncProperty(
    fc.array(recipe, { minLength: 1, maxLength: 4 }),
    fc.array(step, { minLength: 20, maxLength: 40 }),
    fc.constantFrom(0, 0.5, 2),
    fc.constantFrom(1, 3, 100),
    async (recipes, steps, leeway, cacheSize) => {
      vi.useFakeTimers({ toFake: ["Date"], now: 1_800_000_000_000 });
      const tokens = await Promise.all(
        recipes.map(({ key, method, claims, options }) => createJwt({ keys: [key] })[method](claims, options)),
      );
      const [fast, plain] = [cacheSize, 0].map((cacheSize) =>
        createJwt({ keys: KEYS, audience: "api", leeway, cacheSize }),
      );
      for (const { use, as, wait, keys } of steps) {
        if (wait) vi.setSystemTime(Date.now() + wait);
        if (keys) for (const jwt of [fast, plain]) jwt.setKeys(keys);
        if (!as) continue;
        const token = tokens[use % tokens.length];
        if (fast.recall(token)) recalled++;
        expect(plain.recall(token)).toBeUndefined();
        expect(await settle(fast[as](token))).toEqual(await settle(plain[as](token)));
      }
    },
  );
  await fc.assert(property, { numRuns: 240 });
  expect(recalled).toBeGreaterThan(200);
});
