import { get } from "@iolite/core";
import { expect, test } from "vitest";
import { open } from "../test/harness.ts";
import { trustedHosts } from "./index.ts";

const hosts = ["Shop.test", "*.team.test", "[::1]", "bücher.test"];
const middleware = [trustedHosts(hosts, { exempt: ({ path }) => path === "/health" })];
const routes = [get("/", () => "ok"), get("/health", () => "ok")];

test.each([
  [200, ["shop.test", "SHOP.test:8000", "shop.test.", "a.b.team.test", "[::1]:80", "xn--bcher-kva.test"]],
  [400, ["www.shop.test", "shop.test.other.test", "team.test", "myteam.test", "other.test/.team.test", "[::2]"]],
])("%i for %j", async (status, names) => {
  const { call } = await open({ middleware, routes });
  for (const host of names) expect([host, (await call("/", { headers: { host } })).status]).toEqual([host, status]);
});

test("a host that a trusted proxy forwards is the one checked, and an exempt request is not", async () => {
  const { call } = await open({ trustProxy: true, middleware, routes });
  const init = { headers: { host: "shop.test", "x-forwarded-host": "other.test" } };
  expect([(await call("/", init)).status, (await call("/health", init)).status]).toEqual([400, 200]);
});

test.each([[[]], ["shop.test"], [["https://shop.test"]], [["shop.test:80"]], [["a.*.test"]], [[".shop.test"]]])(
  "%j is refused",
  (list) => expect(() => trustedHosts(list)).toThrow("IOLITE_MIDDLEWARE_OPTION_INVALID"),
);
