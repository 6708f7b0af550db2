import { existsSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { createApp, include } from "@iolite/core";
import { expect, test } from "vitest";
import { appWith, started } from "../../test/start.ts";
import { openapi } from "../index.ts";
import { withMarkupAsText } from "./markup.ts";

const textAt = async (app, path) => (await app.fetch(path)).text();

test("a page's links go through the root path and a child app's prefix", async () => {
  const child = createApp({ plugins: [openapi()] });
  const app = await started(createApp({ rootPath: "/api", routes: [include("/{shop}", { app: child })] }));
  const html = await textAt(app, "/north/docs/swagger");
  for (const path of ["/openapi.json", "/docs/oauth2-redirect", "/docs/viewer-assets/swagger-ui.css"]) {
    expect(html).toContain(`"/api/north${path}"`);
  }
});

test("each viewer's assets can come from elsewhere, and the page's policy allows the script", async () => {
  const from = { jsUrl: "https://cdn.example.com/a.js?v=1&x", faviconUrl: "/icon.png" };
  const styled = { ...from, cssUrl: "/a.css" };
  const app = await appWith({ assetsUrl: false, swagger: styled, elements: styled, redoc: from, rapidoc: from });
  for (const viewer of ["swagger", "elements", "redoc", "rapidoc"]) {
    const response = await app.fetch(`/docs/${viewer}`);
    const links = [...(await response.text()).matchAll(/(?:src|href)="(.*?)"/g)].map(([, link]) => link);
    const styles = ["swagger", "elements"].includes(viewer) ? ["/a.css"] : [];
    expect(links).toEqual(["/icon.png", ...styles, "https://cdn.example.com/a.js?v=1&#38;x"]);
    expect(response.headers.get("content-security-policy")).toContain("script-src 'self' https://cdn.example.com");
  }
});

test("each viewer is given its options", async () => {
  const app = await appWith({
    swagger: { parameters: { filter: true }, initOAuth: { clientId: "docs" } },
    redoc: { googleFonts: true, options: { disableSearch: true } },
    elements: { attributes: { layout: "stacked" } },
    rapidoc: { attributes: { theme: 'dark"' } },
  });
  expect(await textAt(app, "/docs/swagger")).toMatch(/"filter":true.*initOAuth\(\{"clientId":"docs"\}\)/s);
  expect(await textAt(app, "/docs/redoc")).toMatch(/fonts\.googleapis\.com.*"disableSearch":true/s);
  expect(await textAt(app, "/docs/elements")).toContain('layout="stacked"');
  expect(await textAt(app, "/docs/rapidoc")).toContain('theme="dark&#34;"');
});

test("an asset is gzipped for those who take it, and no other file is served", async () => {
  const app = await appWith();
  const url = "http://localhost/docs/viewer-assets/swagger-ui.css";
  const fetchWith = (encoding) => app.fetch(new Request(url, { headers: { "accept-encoding": encoding } }));
  const [zipped, plain] = [await fetchWith("br, gzip"), await fetchWith("gzip;q=0")];
  expect([zipped, plain].map(({ headers }) => headers.get("content-encoding"))).toEqual(["gzip", null]);
  expect(String(gunzipSync(await zipped.arrayBuffer()))).toBe(await plain.text());
  expect((await app.fetch("/docs/viewer-assets/..%2F..%2Fpackage.json")).status).toBe(404);
});

test.each(["swagger-ui-dist/LICENSE", "redoc/LICENSE", "@stoplight/elements/LICENSE", "rapidoc/LICENSE.txt"])(
  "%s is shipped with the bundles",
  (file) => expect(existsSync(new URL(`../../dist/assets/licences/${file}`, import.meta.url))).toBe(true),
);

test("only the viewers' copy of the document has its descriptions escaped", async () => {
  const app = await appWith({ description: "A List<Book>" });
  const descriptionAt = async (path) => JSON.parse(await textAt(app, path)).info.description;
  expect(await descriptionAt("/openapi.json")).toBe("A List<Book>");
  expect(await descriptionAt(/spec-url="(.*?)"/.exec(await textAt(app, "/docs/rapidoc"))[1])).toBe("A List&lt;Book>");
});

test("code, links, plain formatting and examples keep their angle brackets", () => {
  const description = "`<a>` <https://example.com> <b>x</b><br> 1 < 2\n```\n<xml/>\n```\n\n    <indented>";
  const kept = { description, examples: [{ description: "<x>" }] };
  expect(withMarkupAsText(kept)).toEqual(kept);
  expect(withMarkupAsText({ properties: { default: { description: "<b onclick=x>" } } })).toEqual({
    properties: { default: { description: "&lt;b onclick=x>" } },
  });
});
