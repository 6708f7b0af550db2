import { cached, memoryCache, redisCache } from "@iolite/cache";
import { describeWith, startRedis } from "@iolite/test-servers";
import { expect, onTestFinished, test, vi } from "vitest";
import { ADA, callerOf, openAccounts } from "../../test/support.ts";

async function machine(throttle, options = {}) {
  const { accounts } = await openAccounts({ throttle });
  await accounts.createUser(ADA);
  const call = callerOf(accounts, options);
  const send = (email, password, from = "192.0.2.1") => call("/auth/login", { email, password }, { from });
  return {
    send,
    guess: async (from?, email = ADA.email) => (await send(email, "wrong", from)).status,
    logIn: async (from?) => (await send(ADA.email, ADA.password, from)).status,
  };
}

test("past the limit even the right password is refused, until the window ends", async () => {
  const { send, guess, logIn } = await machine({ attempts: 2, window: "1h" });
  expect([await guess(), await guess(undefined, "ADA@example.com"), await logIn()]).toEqual([401, 401, 429]);
  expect(Number((await send(ADA.email, "")).headers["retry-after"])).toBeGreaterThan(3000);
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3_600_001 });
  onTestFinished(() => vi.useRealTimers());
  expect(await logIn()).toBe(200);
});

test("parallel guesses get ten tries by default, for an unknown user as for a known one", async () => {
  const { guess } = await machine(undefined);
  for (const email of [ADA.email, "nobody@example.com"]) {
    const statuses = await Promise.all(Array.from({ length: 15 }, () => guess(undefined, email)));
    expect(statuses.sort()).toEqual([...Array(10).fill(401), ...Array(5).fill(429)]);
  }
});

test("one address cannot lock a user out, while many addresses meet the login's own limit", async () => {
  const { guess, logIn } = await machine({ attempts: 1, perLogin: 3 });
  for (let n = 0; n < 6; n++) await guess();
  expect(await logIn("192.0.2.2")).toBe(200);
  expect([await guess("192.0.2.3"), await guess("192.0.2.4"), await guess("192.0.2.5")]).toEqual([401, 401, 429]);
});

test("a good login clears its own count, costs nothing, and does not clear the address's", async () => {
  const { guess, logIn } = await machine({ attempts: 2, perAddress: 3 });
  expect([await guess(), await logIn(), await guess(), await logIn(), await logIn()]).toEqual([
    401, 200, 401, 200, 200,
  ]);
  expect([await guess(undefined, "a"), await guess(undefined, "b")]).toEqual([401, 429]);
});

test.each([
  ["2001:db8::1", "2001:0DB8:0:0:ffff::", 429],
  ["2001:db8::1", "2001:db8:0:1::1", 401],
  ["::ffff:192.0.2.1", "192.0.2.1", 429],
  ["::ffff:192.0.2.1", "::ffff:192.0.2.2", 401],
])("after %s, a guess from %s gets %i", async (first, second, status) => {
  const { guess } = await machine({ attempts: 1 });
  expect([await guess(first), await guess(second)]).toEqual([401, status]);
});

test("false turns it off", async () => {
  const { guess } = await machine(false);
  for (let n = 0; n < 12; n++) expect(await guess()).toBe(401);
});

test("the backend is given no login or address, and has to be able to count", async () => {
  const backend = memoryCache();
  const increment = vi.spyOn(backend, "increment");
  await (await machine({ backend })).guess();
  expect(increment.mock.calls.map(([key]) => key)).toEqual(
    Array(3).fill(expect.stringMatching(/^@login:v1:\w+:[\w-]{43}$/)),
  );
  const { accounts } = await openAccounts({ throttle: { backend: {} } });
  await expect(accounts.checkCredentials("ada", "x")).rejects.toThrow("increment()");
});

test("clearing a cached function on the same backend resets no count", async () => {
  const backend = memoryCache();
  const { guess } = await machine({ attempts: 1, backend });
  await guess();
  await cached(() => 1, { name: "login", backend }).clear();
  expect(await guess()).toBe(429);
});

describeWith("redis", "with Redis as the app's cache backend", () => {
  test("machines share their counts, and count alone while it is down", async () => {
    const redis = await startRedis();
    onTestFinished(() => redis.close());
    const logger = { debug() {}, info() {}, warn: vi.fn(), error() {} };
    const start = () => {
      const cacheBackend = redisCache(redis.url, { timeout: "5s" });
      onTestFinished(() => cacheBackend.close());
      return machine({ attempts: 2, perAddress: 4 }, { settings: { cacheBackend }, logger });
    };
    const [one, two] = [await start(), await start()];
    expect([await one.guess(), await two.logIn(), await one.logIn(), await two.logIn()]).toEqual([401, 200, 200, 200]);
    expect([await one.guess(), await two.guess(), await one.logIn()]).toEqual([401, 401, 429]);
    await redis.stop();
    expect([await one.logIn(), await one.guess(), await one.guess(), await one.guess()]).toEqual([200, 401, 401, 429]);
    expect(logger.warn).toHaveBeenCalledOnce();
  });
});
