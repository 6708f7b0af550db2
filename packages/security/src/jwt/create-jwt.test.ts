import { generateKeyPairSync, webcrypto } from "node:crypto";
import { decodeProtectedHeader, jwtVerify, SignJWT, UnsecuredJWT } from "jose";
import { afterEach, describe, expect, test, vi } from "vitest";
import stored from "../../test/stored-v1.json" with { type: "json" };
import { createJwt, InvalidTokenError } from "../index.ts";

const secret = "s".repeat(64);
const jwt = createJwt({ secret });
const rsa = generateKeyPairSync("rsa", { modulusLength: 2048 });
const ed = generateKeyPairSync("ed25519");
const curve = (namedCurve) => generateKeyPairSync("ec", { namedCurve });
const pem = (key) => key.export({ format: "pem", type: key.type === "public" ? "spki" : "pkcs8" });
const foreign = (claims, header = {}, key = secret) =>
  new SignJWT(claims).setProtectedHeader({ alg: "HS256", ...header }).sign(Buffer.from(key));
const outcome = (verifying) =>
  verifying.then(
    () => "accepted",
    (error) => (error instanceof InvalidTokenError ? error.reason : Promise.reject(error)),
  );

afterEach(() => vi.useRealTimers());

describe("keys", () => {
  test.each([
    ["RS256", rsa],
    ["ES256", curve("P-256")],
    ["ES384", curve("P-384")],
    ["ES512", curve("P-521")],
    ["EdDSA", ed],
  ])("%s follows from the key, in every form that a key can have", async (alg, { privateKey, publicKey }) => {
    for (const form of [pem, (key) => Buffer.from(pem(key)), (key) => key, (key) => key.export({ format: "jwk" })]) {
      const token = await createJwt({ privateKey: form(privateKey) }).sign({ sub: "1" });
      expect((await jwtVerify(token, publicKey)).protectedHeader.alg).toBe(alg);
      expect(await createJwt({ publicKey: form(publicKey) }).verify(token)).toMatchObject({ sub: "1" });
    }
  });

  test("a Web Crypto key works", async () => {
    const { privateKey } = await webcrypto.subtle.generateKey({ name: "ECDSA", namedCurve: "P-256" }, true, ["sign"]);
    const own = createJwt({ privateKey });
    expect(await outcome(own.verify(await own.sign({})))).toBe("accepted");
  });

  test("only the pinned algorithms are accepted", async () => {
    const strong = createJwt({ secret, algorithms: ["HS512"] });
    expect(await outcome(strong.verify(await strong.sign({})))).toBe("accepted");
    expect(await outcome(strong.verify(await jwt.sign({})))).toBe("invalid");
    expect(await outcome(jwt.verify(await strong.sign({})))).toBe("invalid");
    expect(await outcome(jwt.verify(new UnsecuredJWT({ sub: "1" }).encode()))).toBe("invalid");
    const publicKey = pem(rsa.publicKey);
    expect(await outcome(createJwt({ publicKey }).verify(await foreign({}, {}, publicKey)))).toBe("invalid");
  });

  test.each([
    ["with ids", "new", "old"],
    ["without ids", undefined, undefined],
  ])("rotation %s: the first key signs, all verify, and a dropped one stops at once", async (_, newId, oldId) => {
    const next = { id: newId, secret: "n".repeat(32) };
    const old = { id: oldId, secret };
    const rotating = createJwt({ keys: [old] });
    const before = await rotating.sign({});
    rotating.setKeys([next, old]);
    const after = await rotating.sign({});
    expect(decodeProtectedHeader(after).kid).toBe(newId);
    expect([await outcome(rotating.verify(before)), await outcome(rotating.verify(after))]).toEqual([
      "accepted",
      "accepted",
    ]);
    rotating.setKeys([next]);
    expect([await outcome(rotating.verify(before)), await outcome(rotating.verify(after))]).toEqual([
      "invalid",
      "accepted",
    ]);
  });

  test("publicKeys holds no secret and no private part", () => {
    const { keys } = createJwt({ keys: [{ secret }, { id: "a", privateKey: ed.privateKey }] }).publicKeys();
    expect(keys).toEqual([{ ...ed.publicKey.export({ format: "jwk" }), kid: "a", alg: "EdDSA", use: "sig" }]);
  });

  test("a public key cannot sign", async () => {
    await expect(createJwt({ publicKey: ed.publicKey }).sign({})).rejects.toThrow("IOLITE_JWT_CANNOT_SIGN");
  });

  test.each([
    ["a short secret", { secret: "s".repeat(31) }, "IOLITE_JWT_SECRET_SHORT"],
    ["an empty secret", { secret: "" }, "IOLITE_JWT_SECRET_SHORT"],
    ["a secret short for HS512", { secret: "s".repeat(63), algorithms: ["HS512"] }, "IOLITE_JWT_SECRET_SHORT"],
    ["an unset secret", { secret: undefined }, "no source of keys"],
    ["two sources", { secret, keys: [{ secret }] }, "more than one"],
    ["a PEM key as a secret", { secret: pem(rsa.publicKey) }, "IOLITE_JWT_KEY_INVALID"],
    ["a key that is no key", { privateKey: "nonsense" }, "IOLITE_JWT_KEY_INVALID"],
    ["a public key as the private one", { privateKey: ed.publicKey }, "IOLITE_JWT_KEY_INVALID"],
    ["halves of two pairs", { privateKey: ed.privateKey, publicKey: rsa.publicKey }, "IOLITE_JWT_KEY_INVALID"],
    ["a weak RSA key", generateKeyPairSync("rsa", { modulusLength: 1024 }), "2,048 bits"],
    ["a key that fits no algorithm", { secret, algorithms: ["RS256"] }, "IOLITE_JWT_KEY_INVALID"],
    ["one id twice", { keys: [1, 2].map(() => ({ id: "a", secret })) }, "same id"],
    ["the algorithm none", { secret, algorithms: ["none"] }, "IOLITE_SECURITY_OPTION_INVALID"],
    ["an empty audience", { secret, audience: "" }, "empty audience"],
    ["a misspelt option", { secret, audiance: "api" }, "IOLITE_OPTION_UNKNOWN"],
  ])("%s is refused at once", (_, options, message) => {
    expect(() => createJwt(options)).toThrow(message);
  });
});

describe("claims", () => {
  test("an access token lasts 5 minutes and a refresh token a day, unless told otherwise", async () => {
    const lifeOf = ({ exp, iat }) => exp - iat;
    const brief = createJwt({ secret, accessTokenLifetime: "1m", refreshTokenLifetime: 600 });
    expect(lifeOf(await jwt.verify(await jwt.sign({})))).toBe(300);
    expect(lifeOf(await jwt.verifyRefresh(await jwt.signRefresh({})))).toBe(86_400);
    expect(lifeOf(await jwt.verify(await jwt.sign({}, { expiresIn: "1h" })))).toBe(3600);
    expect(lifeOf(await jwt.verify(await brief.sign({})))).toBe(60);
    expect(lifeOf(await jwt.verifyRefresh(await brief.signRefresh({})))).toBe(600);
  });

  test("a token works from notBefore until it expires, give or take the leeway", async () => {
    vi.useFakeTimers({ toFake: ["Date"], now: 1_000_000_000 });
    const lenient = createJwt({ secret, leeway: 5 });
    const token = await jwt.sign({}, { notBefore: 10, expiresIn: 20 });
    const seen = [];
    for (const second of [4, 5, 10, 19, 20, 25]) {
      vi.setSystemTime(1_000_000_000 + second * 1000);
      seen.push(`${await outcome(jwt.verify(token))} ${await outcome(lenient.verify(token))}`);
    }
    const [early, fine] = [["early early", "early accepted"], "accepted accepted"];
    expect(seen).toEqual([...early, fine, fine, "expired accepted", "expired expired"]);
  });

  test("issuer, audience and required claims are put in and demanded", async () => {
    const strict = createJwt({ secret, issuer: "shop", audience: ["api", "admin"], requiredClaims: ["exp"] });
    const good = { iss: "shop", aud: "admin", exp: 2 ** 40 };
    expect(await strict.verify(await strict.sign({}))).toMatchObject({ iss: "shop", aud: ["api", "admin"] });
    expect(await outcome(strict.verify(await foreign(good)))).toBe("accepted");
    for (const fault of [{ iss: "other" }, { iss: undefined }, { aud: "other" }, { exp: undefined }]) {
      expect(await outcome(strict.verify(await foreign({ ...good, ...fault })))).toBe("claims");
    }
  });

  test("a refresh token has an id and custom claims", async () => {
    const read = async (claims) => jwt.verifyRefresh(await jwt.signRefresh(claims));
    expect(await read({ jti: "mine", family: [1] })).toMatchObject({ jti: "mine", family: [1] });
    expect((await read({})).jti).not.toBe((await read({})).jti);
  });

  test("a sub that is not a string is refused", async () => {
    await expect(jwt.sign({ sub: 42 })).rejects.toThrow("String(id)");
  });
});

describe("kinds", () => {
  const asBoth = async (token) => [await outcome(jwt.verify(token)), await outcome(jwt.verifyRefresh(token))];

  test("neither is accepted as the other, whatever its claims say", async () => {
    expect(await asBoth(await jwt.sign({ token_type: "refresh" }))).toEqual(["accepted", "kind"]);
    expect(await asBoth(await jwt.signRefresh({ token_type: "access" }))).toEqual(["kind", "accepted"]);
  });

  test("another issuer's token is an access token, unless it is marked as something else", async () => {
    expect(await asBoth(await foreign({}))).toEqual(["accepted", "kind"]);
    expect(await asBoth(await foreign({ typ: "Bearer" }, { typ: "JWT" }))).toEqual(["accepted", "kind"]);
    for (const mark of [{ token_type: "refresh" }, { typ: "Refresh" }, { type: "refresh" }, { token_use: "id" }]) {
      expect(await asBoth(await foreign(mark))).toEqual(["kind", "kind"]);
    }
    expect(await asBoth(await foreign({}, { typ: "logout+jwt" }))).toEqual(["kind", "kind"]);
  });

  test("stored tokens open", async () => {
    const reader = createJwt({ secret: stored.secret });
    expect(await reader.verify(stored.accessToken)).toMatchObject({ sub: "42" });
    expect(await reader.verifyRefresh(stored.refreshToken)).toMatchObject({ sub: "42", jti: "first" });
  });
});

test("whatever is not exactly a signed token is a 401", async () => {
  const token = await jwt.sign({ sub: "1" });
  const [header, payload, signature] = token.split(".");
  const other = (await jwt.sign({ sub: "2" })).split(".")[1];
  const spareBit = token.slice(0, -1) + String.fromCharCode(token.charCodeAt(token.length - 1) + 1);
  const swapped = [`${header}.${other}.${signature}`, `${header}.${payload}.`, `${header}.é.${signature}`];
  for (const bad of [undefined, 7, "", "a.b.c", "....", `${token} `, `${token}=`, spareBit, ...swapped]) {
    await expect(jwt.verify(bad), String(bad)).rejects.toMatchObject({ status: 401, reason: "invalid" });
  }
});
