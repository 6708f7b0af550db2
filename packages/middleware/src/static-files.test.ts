import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { get, include } from "@iolite/core";
import { denyAll } from "@iolite/permissions";
import { expect, test } from "vitest";
import { folderWith, open } from "../test/harness.ts";
import { staticFiles } from "./index.ts";

const PAGE = { headers: { accept: "text/html,*/*;q=0.8" } };

function site() {
  const top = folderWith({
    "private.txt": "private",
    "outside/index.html": "private",
    "public/index.html": "home",
    "public/app.js": "0123456789",
    "public/résumé 1.txt": "cv",
    "public/docs/index.html": "docs",
    "public/bare/a.txt": "a",
    "public/.env": "private",
    "public/.git/config": "private",
  });
  symlinkSync(join(top, "private.txt"), join(top, "public/link.txt"));
  symlinkSync(join(top, "outside"), join(top, "public/linked"));
  return join(top, "public");
}

test("files are sent with their type, ranges and conditions", async () => {
  const { app, call } = await open({ routes: [staticFiles("/static", { root: pathToFileURL(site()), name: "file" })] });
  const { text, headers } = await call("/static/app.js");
  expect([text, headers["content-type"]]).toEqual(["0123456789", "text/javascript; charset=utf-8"]);
  expect(headers["cache-control"]).toBe("no-cache");
  expect((await call("/static/app.js", { headers: { "if-none-match": headers.etag } })).status).toBe(304);
  expect((await call("/static/app.js", { headers: { range: "bytes=2-4" } })).text).toBe("234");
  expect((await call("/static/app.js", { method: "HEAD" })).headers["content-length"]).toBe("10");
  expect((await call("/static/app.js", { method: "POST" })).status).toBe(405);
  expect((await call(app.pathFor("file", { path: "résumé 1.txt" }))).text).toBe("cv");
});

test("a folder gives its index behind a slash, and is never listed", async () => {
  const root = site();
  const { call } = await open({ routes: [staticFiles("/off", { root, index: false }), staticFiles("/", { root })] });
  expect([(await call("/")).text, (await call("/docs/")).text]).toEqual(["home", "docs"]);
  expect((await call("/docs?a=1")).headers.location).toBe("./docs/?a=1");
  expect((await call("//docs")).headers.location).toBe("./docs/");
  for (const path of ["/bare/", "/bare", "/off/", "/app.js/"]) expect((await call(path)).status).toBe(404);
});

test("nothing outside the root is sent, and no dotfile", async () => {
  const root = site();
  const { call } = await open({ routes: [staticFiles("/static", { root })] });
  const outside = ["../private.txt", "%2e%2e/private.txt", "..%2fprivate.txt", "..%5cprivate.txt", "../outside"];
  const hidden = [".env", "%2eenv", ".git/config", "docs/../.env", "app.js%00"];
  for (const path of [...outside, ...hidden, "link.txt", "linked/", join(root, "../private.txt"), "x".repeat(5000)]) {
    expect([path, (await call(`/static/${path}`)).status]).toEqual([path, 404]);
  }
});

test("the fallback is for navigation alone, and is never kept as long as the assets", async () => {
  const files = staticFiles("/", { root: site(), fallback: "index.html", maxAge: "1d", immutable: true });
  const { call } = await open({ routes: [get("/api", () => "api"), files] });
  expect(await call("/users/ada.l", PAGE)).toMatchObject({
    status: 200,
    text: "home",
    headers: { "cache-control": "no-cache", vary: "Accept" },
  });
  expect((await call("/api", PAGE)).text).toBe("api");
  expect((await call("/old.js", { headers: { accept: "*/*" } })).status).toBe(404);
  expect((await call("/.env", PAGE)).status).toBe(404);
  expect((await call("/app.js")).headers["cache-control"]).toBe("max-age=86400, immutable");
});

test("the permissions of its levels guard the files", async () => {
  const routes = [include("/staff", { permissions: [denyAll], routes: [staticFiles("/files", { root: site() })] })];
  expect((await (await open({ routes })).call("/staff/files/app.js")).status).toBe(403);
});

test("mistakes are refused", () => {
  const root = site();
  expect(() => staticFiles("/", { root: join(root, "none") })).toThrow("IOLITE_FOLDER_MISSING");
  expect(() => staticFiles({ root })).toThrow("has no prefix");
  expect(() => staticFiles("/", { root, immutable: true })).toThrow("has no maxAge");
  expect(() => staticFiles("/", { root, fallback: "../private.txt" })).toThrow('a wrong "fallback"');
});
