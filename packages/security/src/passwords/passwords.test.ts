import { scrypt } from "node:crypto";
import { expect, test, vi } from "vitest";
import stored from "../../test/stored-v1.json" with { type: "json" };
import { hashPassword, needsRehash, verifyPassword } from "../index.ts";

vi.mock("node:crypto", async (original) => {
  const crypto = await original();
  return { ...crypto, scrypt: vi.fn(crypto.scrypt) };
});

const cheap = { cost: 6 };

test("a new hash has OWASP's strength, and says so", async () => {
  const hash = await hashPassword("correct horse");
  expect(hash).toMatch(/^\$scrypt\$v=1\$ln=17,r=8,p=1\$[^$]{22}\$[^$]{43}$/);
  expect(needsRehash(hash)).toBe(false);
});

test("a stored hash of version 1 opens", async () => {
  expect(await verifyPassword(stored.password, stored.scrypt)).toBe(true);
});

test("only the whole password verifies, and each hash has its own salt", async () => {
  const password = `${"long ".repeat(40)}\0end`;
  const hash = await hashPassword(password, cheap);
  expect(await verifyPassword(password, hash)).toBe(true);
  for (const wrong of ["", password.slice(0, -1), password.toUpperCase()]) {
    expect(await verifyPassword(wrong, hash)).toBe(false);
  }
  expect(await hashPassword(password, cheap)).not.toBe(hash);
});

test("an accent matches however it was composed", async () => {
  expect(await verifyPassword("cafe\u0301", await hashPassword("caf\u00e9", cheap))).toBe(true);
});

test.each(stored.bcrypt)("the bcrypt hash %s verifies, and needs a rehash", async (hash) => {
  expect(await verifyPassword(stored.password, hash)).toBe(true);
  expect(await verifyPassword("another", hash)).toBe(false);
  expect(needsRehash(hash)).toBe(true);
});

test("a weaker hash needs a rehash, and a stronger one does not", async () => {
  const hash = await hashPassword("pw", cheap);
  const asked = [{}, { cost: 6, blockSize: 9 }, { cost: 6, parallelism: 2 }, cheap, { cost: 5 }];
  expect(asked.map((options) => needsRehash(hash, options))).toEqual([true, true, true, false, false]);
});

test.each([undefined, null, "", "!"])("with the hash %j, the work of a real check is done", async (none) => {
  await verifyPassword("pw", await hashPassword("pw", cheap));
  const [, , length, parameters] = scrypt.mock.lastCall;
  scrypt.mockClear();
  expect(await verifyPassword("pw", none, cheap)).toBe(false);
  expect(scrypt).toHaveBeenCalledExactlyOnceWith("pw", expect.anything(), length, parameters, expect.anything());
});

test("a burst of hashes leaves threads free, and all of it finishes", async () => {
  scrypt.mockClear();
  const burst = Array.from({ length: 12 }, (_, index) => hashPassword(`pw ${index}`, cheap));
  expect(scrypt).toHaveBeenCalledTimes(2);
  expect(new Set(await Promise.all(burst)).size).toBe(12);
});

test.each([
  ["cut short", stored.scrypt.slice(0, 60)],
  ["of a later version", stored.scrypt.replace("v=1", "v=2")],
  ["asking for a terabyte", stored.scrypt.replace("ln=17", "ln=30")],
  ["from another algorithm", "pbkdf2_sha256$600000$salt$key"],
])("a hash that is %s is an error that does not repeat it", async (_, hash) => {
  const error = await verifyPassword(stored.password, hash).catch((error) => error);
  expect(error.code).toBe("IOLITE_PASSWORD_HASH_UNKNOWN");
  expect(error.message).not.toContain(hash);
});

test("a password that is not text, or an impossible strength, is refused", async () => {
  await expect(hashPassword(undefined)).rejects.toThrow("IOLITE_SECURITY_OPTION_INVALID");
  await expect(verifyPassword(["pw"], stored.scrypt)).rejects.toThrow("IOLITE_SECURITY_OPTION_INVALID");
  await expect(hashPassword("pw", { cost: 131072 })).rejects.toThrow("logarithm");
  await expect(hashPassword("pw", { rounds: 10 })).rejects.toThrow("IOLITE_OPTION_UNKNOWN");
});
