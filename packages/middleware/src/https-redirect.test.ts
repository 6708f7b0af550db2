import { get } from "@iolite/core";
import { expect, test } from "vitest";
import { open } from "../test/harness.ts";
import { httpsRedirect } from "./index.ts";

const setUp = (options, more) =>
  open({ middleware: [httpsRedirect(options)], routes: [get("/", () => "ok")], ...more });

test.each([
  [{}, "shop.test:8080", "/a%2Fb?q=1+2", 308, "https://shop.test/a%2Fb?q=1+2"],
  [{}, "shop.test", "//other.test/", 308, "https://shop.test//other.test/"],
  [{ port: 8443, status: 301 }, "[::1]:80", "/", 301, "https://[::1]:8443/"],
  [{}, "shop.test@other.test", "/", 400, undefined],
  [{}, "shop.test", "*", 400, undefined],
  [{ exempt: ({ path }) => path === "/" }, "shop.test", "/", 200, undefined],
])("with %j, %s and %s give %i", async (options, host, path, status, location) => {
  const answer = await (await setUp(options)).call(path, { headers: { host } });
  expect([answer.status, answer.headers.location]).toEqual([status, location]);
});

test("only a trusted proxy can say that a request was secure, and the root path is kept", async () => {
  const init = { headers: { host: "shop.test", "x-forwarded-proto": "https" } };
  expect((await (await setUp({}, { trustProxy: true })).call("/", init)).status).toBe(200);
  expect((await (await setUp({}, { rootPath: "/v1" })).call("/", init)).headers.location).toBe("https://shop.test/v1/");
});
