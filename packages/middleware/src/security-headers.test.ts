import { get, include, text } from "@iolite/core";
import { expect, test } from "vitest";
import { open } from "../test/harness.ts";
import { cspNonce, securityHeaders } from "./index.ts";

const home = get("/", () => "ok");
const HTTPS = { headers: { "x-forwarded-proto": "https" } };

test("errors have the defaults too, and HSTS goes over HTTPS alone", async () => {
  const { call } = await open({ trustProxy: true, middleware: [securityHeaders()], routes: [home] });
  const { headers } = await call("/none");
  expect(headers).toMatchObject({
    "content-security-policy": expect.stringMatching(/^default-src 'self';.*frame-ancestors 'self'$/),
    "x-content-type-options": "nosniff",
    "x-frame-options": "SAMEORIGIN",
    "referrer-policy": "strict-origin-when-cross-origin",
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-resource-policy": "same-origin",
  });
  expect(headers["strict-transport-security"]).toBeUndefined();
  expect((await call("/", HTTPS)).headers["strict-transport-security"]).toBe("max-age=31536000");
});

test("an inner level changes only what it names, and a response's own header stays", async () => {
  const outer = securityHeaders({ strictTransportSecurity: "max-age=5", frameOptions: "DENY" });
  const inner = securityHeaders({ frameOptions: false, permissionsPolicy: "camera=(),\n  usb=()" });
  const own = get("/own", () => text("ok", { headers: { "x-frame-options": "SAMEORIGIN" } }));
  const routes = [home, own, include("/inner", { middleware: [inner], routes: [home] })];
  const { call } = await open({ trustProxy: true, middleware: [outer], routes });
  const { headers } = await call("/inner", HTTPS);
  expect(headers).toMatchObject({
    "strict-transport-security": "max-age=5",
    "permissions-policy": "camera=(), usb=()",
  });
  const frames = [{ headers }, await call("/"), await call("/own")].map((each) => each.headers["x-frame-options"]);
  expect(frames).toEqual([undefined, "DENY", "SAMEORIGIN"]);
});

test("each request has a nonce of its own, which a 304 does not replace", async () => {
  const routes = [get("/", { inputs: { cspNonce } }, (got) => got.cspNonce), get("/same", { status: 304 }, () => {})];
  const middleware = [securityHeaders({ contentSecurityPolicy: "script-src 'nonce-{nonce}'" })];
  const { call } = await open({ middleware, routes });
  const [first, second] = [await call("/"), await call("/")];
  expect(first.headers["content-security-policy"]).toBe(`script-src 'nonce-${first.text}'`);
  expect(second.text).not.toBe(first.text);
  expect((await call("/same")).headers["content-security-policy"]).toBeUndefined();
  await expect(open({ middleware: [securityHeaders()], routes })).rejects.toThrow("with {nonce} in its");
});
