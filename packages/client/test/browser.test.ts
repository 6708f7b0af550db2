import { readFile } from "node:fs/promises";
import { stripTypeScriptTypes } from "node:module";
import { createApp, get, html, post, serve, text } from "@iolite/core";
import { cookie, field, query, upload } from "@iolite/params";
import { describeWith, launchChromium } from "@iolite/test-servers";
import * as v from "valibot";
import { expect, onTestFinished, test } from "vitest";

// With no import map, an import of Node or of another package would fail the page.
const PAGE = `<!doctype html><link rel="icon" href="data:,"><script type="module">
  import { createClient } from "/src/index.ts";
  globalThis.api = createClient("/api", { headers: { "x-app": "shop" } });
</script>`;

const app = createApp({
  routes: [
    get("/", () => html(PAGE)),
    get("/src/{file:path}", async ({ file }) => {
      const source = await readFile(new URL(`../src/${file}`, import.meta.url), "utf8");
      return text(stripTypeScriptTypes(source), { headers: { "content-type": "text/javascript" } });
    }),
    post("/api/login", (_, request) => request.response.setCookie("session", "s1")),
    get(
      "/api/books/{id:int}",
      { inputs: { tags: query(v.array(v.string())), session: cookie(v.string()) } },
      (inputs, request) => ({ ...inputs, app: request.headers.get("x-app") }),
    ),
    post("/api/covers", { inputs: { at: field(v.date()), cover: upload() } }, async ({ at, cover }) => ({
      at,
      content: await cover.text(),
    })),
  ],
});

describeWith("chromium", "in a browser", () => {
  test("the client loads by itself, and calls its own origin", { timeout: 90_000 }, async () => {
    const server = await serve(app, { port: 0, signals: false });
    onTestFinished(() => server.close());
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(server.url);

    const seen = await page.evaluate(async () => {
      const { api } = globalThis;
      const results = [
        await api.post("/login"),
        await api.get("/books/{id}", { params: { id: 7 }, query: { tags: ["é", "a&b"] } }),
        await api.post("/covers", { body: { at: new Date(0) }, files: { cover: new File(["png"], "a.png") } }),
        await api.get("/nowhere"),
      ];
      const aborted = await api.post("/login", { signal: AbortSignal.abort() }).catch((error) => error.name);
      return [...results.map(({ status, data }) => [status, data]), aborted];
    });
    expect(seen).toEqual([
      [204, undefined],
      [200, { id: 7, tags: ["é", "a&b"], session: "s1", app: "shop" }],
      [201, { at: "1970-01-01T00:00:00.000Z", content: "png" }],
      [404, "Not Found"],
      "AbortError",
    ]);
  });
});
