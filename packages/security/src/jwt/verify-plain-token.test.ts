import { createHmac, generateKeyPairSync } from "node:crypto";
import * as fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { ALGORITHMS } from "./algorithms.ts";
import { localKeys } from "./key-source.ts";
import { readKeys } from "./keys.ts";
import { verifyPlainToken } from "./verify-plain-token.ts";
import { verifyToken } from "./verify-token.ts";

const NOW = 1_800_000_000;
const SECRETS = { a: "a".repeat(64), b: "b".repeat(64), unknown: "c".repeat(64) };
const SHARED = [
  { id: "a", secret: SECRETS.a },
  { id: "b", secret: SECRETS.b },
];
const { publicKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
const KEYRINGS = [
  { keys: readKeys(SHARED, ["HS256", "HS512"]), algorithms: ["HS256", "HS512"] },
  // With no algorithms named, only each key's own limits them.
  { keys: readKeys([{ publicKey }, ...SHARED], undefined), algorithms: ALGORITHMS },
];

const encode = (text) => Buffer.from(text).toString("base64url");
const inHeader = (values) => (token) => Object.assign(token.header, values);
const inClaims = (values) => (token) => Object.assign(token.claims, values);
const set = (values) => (token) => Object.assign(token, values);

/** Each departs from a good token in one way, which may or may not spoil it. */
const DEPARTURES = [
  ...["HS384", "HS512", "ES256", "none", "hs256", undefined].map((alg) => inHeader({ alg })),
  ...["b", "other", undefined, null, 1].map((kid) => inHeader({ kid })),
  ...["JWT", "refresh+jwt", "logout+jwt", undefined, 1].map((typ) => inHeader({ typ })),
  ...[{ crit: ["x"], x: 1 }, { crit: ["b64"], b64: false }, { crit: [] }, { b64: false }].map(inHeader),
  ...["exp", "nbf", "iat"].flatMap((name) =>
    [NOW - 3, NOW - 2, NOW, NOW + 0.5, NOW + 2, NOW + 3, `${NOW + 9}`, `${NOW - 9}`, null, undefined].map((time) =>
      inClaims({ [name]: time }),
    ),
  ),
  ...["other", ["us"], undefined, null].map((iss) => inClaims({ iss })),
  ...["other", "an api", ["other", "api"], ["other"], [], [["api"]], undefined].map((aud) => inClaims({ aud })),
  ...[{ sub: undefined }, { token_type: "refresh" }, { name: "Zoë 🙂" }].map(inClaims),
  ...[SECRETS.b, SECRETS.unknown].map((secret) => set({ secret })),
  ...[
    (json) => encode(`\uFEFF${json}`),
    (json) => encode(`[${json}]`),
    (json) => encode(json.slice(0, -1)),
    (json) => encode(json.replace("{", '{"__proto__":{"aud":"api"},')),
    (json) => Buffer.from(json.replace("{", '{"x":"\xFF",'), "latin1").toString("base64url"),
    (json) => `${encode(json)}=`,
    (json) => `!${encode(json)}`,
    () => encode("null"),
  ].flatMap((write) => [set({ writeHeader: write }), set({ writeClaims: write })]),
  ...[
    () => undefined,
    (text) => `${text}=`,
    (text) => `${text}.`,
    (text) => `${text}AAAA`,
    (text) => text.slice(0, -3),
    (text) => text.replace(/[^.]*$/, ""),
    (text) => text.replace(/\.[^.]*\./, `.${encode(`{"sub":"root","iss":"us","aud":"api"}`)}.`),
  ].map((finish) => set({ finish })),
];

function tokenWith(departures) {
  const token = {
    header: { alg: "HS256", kid: "a", typ: "at+jwt" },
    claims: { sub: "ada", iss: "us", aud: "api", iat: NOW, exp: NOW + 60 },
    secret: SECRETS.a,
    writeHeader: encode,
    writeClaims: encode,
    finish: (text) => text,
  };
  for (const depart of departures) depart(token);
  const content = `${token.writeHeader(JSON.stringify(token.header))}.${token.writeClaims(JSON.stringify(token.claims))}`;
  const hash = `sha${/\d+/.exec(token.header.alg) ?? 256}`;
  return token.finish(`${content}.${createHmac(hash, token.secret).update(content).digest("base64url")}`);
}

afterEach(() => vi.useRealTimers());

test("whatever is accepted without jose, jose accepts with the same claims", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: NOW * 1000 + 700 });
  const strict = { issuer: ["them", "us"], audience: ["api", "web"], requiredClaims: ["sub"], clockTolerance: 0 };
  const lax = { issuer: undefined, audience: undefined, requiredClaims: [], clockTolerance: 2 };
  const demands = fc.record({
    issuer: fc.constantFrom(strict.issuer, undefined),
    audience: fc.constantFrom(strict.audience, undefined),
    requiredClaims: fc.constantFrom(["sub"], []),
    clockTolerance: fc.constantFrom(0, 2),
  });
  let accepted = 0;

  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...DEPARTURES), { maxLength: 3 }).map(tokenWith),
    fc.constantFrom("access", "access", "access", "refresh"),
    demands,
    fc.constantFrom(...KEYRINGS),
    async (token, kind, claims, { keys, algorithms }) => {
      const rules = { algorithms, claims, challenge: "Bearer" };
      const fast = verifyPlainToken(token, kind, keys, rules);
      if (!fast) return;
      accepted++;
      expect(fast).toEqual(await verifyToken(token, kind, localKeys(keys), rules));
      expect([fast, ...Object.values(fast)].every(Object.isFrozen)).toBe(true);
    },
  );
  // Each departure alone, so that no check is left to chance.
  const examples = DEPARTURES.flatMap((depart) =>
    [strict, lax, { ...lax, requiredClaims: ["constructor"] }].flatMap((claims) =>
      KEYRINGS.map((keyring) => [tokenWith([depart]), "access", claims, keyring]),
    ),
  );
  await fc.assert(property, { numRuns: 2000 + examples.length, examples });
  expect(accepted).toBeGreaterThan(400);
});
