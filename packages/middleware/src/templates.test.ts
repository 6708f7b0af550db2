import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { get } from "@iolite/core";
import { expect, test } from "vitest";
import { folderWith, open } from "../test/harness.ts";
import { csrf, securityHeaders, templates } from "./index.ts";

const render = (source, data, options) =>
  templates({ root: folderWith({ "a.liquid": source, "part.liquid": "{{ x }}" }), ...options }).render("a", data);

test.each([
  "{{ x }}",
  "{{ x | raw | strip }}",
  "{{ list }}",
  "{% echo x %}",
  "{% liquid echo x %}",
  "{% cycle x, x %}",
  "{% render 'part', x: x %}",
  "{% include 'part' %}",
  "{{ x | same }}",
])("%s escapes", async (source) => {
  const x = `<a b="c" d='e'>&{{ 1 }}`;
  expect(await render(source, { x, list: [x] }, { filters: { same: (value) => value } })).toBe(
    "&lt;a b=&#34;c&#34; d=&#39;e&#39;&gt;&amp;{{ 1 }}",
  );
});

test("raw, globals and filters with arguments", async () => {
  const options = { globals: { site: "Shop" }, filters: { repeat: async (value, times) => value.repeat(times) } };
  expect(await render("{{ x | raw }} {{ site | repeat: 2 }}", { x: "<b>" }, options)).toBe("<b> ShopShop");
});

test("a page has a layout, and sees its request", async () => {
  const layouts = folderWith({ "base.liquid": "<main>{% block body %}{% endblock %}</main>", "book.liquid": "hidden" });
  const root = folderWith({
    "book.liquid":
      "{% layout 'base' %}{% block body %}{{ title }} {{ request.path }} {% render 'link' %}{% endblock %}",
    "link.liquid": "{{ 'book' | pathFor: id: 8 }}",
  });
  const views = templates({ root: [root, layouts] });
  const book = get("/books/{id:int}", { name: "book" }, (_, request) =>
    views.page(request, "book", { title: "A & B" }, { status: 202 }),
  );
  const { status, text, headers } = await (await open({ middleware: [csrf()], routes: [book] })).call("/books/7");
  expect([status, text]).toEqual([202, "<main>A &amp; B /books/7 /books/8</main>"]);
  expect([headers["content-type"], headers["set-cookie"]]).toEqual(["text/html; charset=utf-8", undefined]);
});

test("a page is given a working token and nonce, and fails without their middleware", async () => {
  const views = templates({ root: folderWith({ "form.liquid": "{{ csrfToken }} {{ cspNonce }}" }) });
  const routes = [get("/", (_, request) => views.page(request, "form"))];
  const middleware = [securityHeaders({ contentSecurityPolicy: "script-src 'nonce-{nonce}'" }), csrf()];
  const visit = (await open({ middleware, routes })).visitor();
  const { text, headers } = await visit("/");
  const [token, nonce] = text.split(" ");
  expect(headers["content-security-policy"]).toBe(`script-src 'nonce-${nonce}'`);
  expect((await visit("/", { method: "POST", headers: { "x-csrf-token": token } })).status).toBe(405);

  const bare = await open({ routes });
  expect((await bare.call("/")).status).toBe(500);
  expect(bare.logged[0].err.message).toContain("Add csrf()");
});

test.each([
  [{}, false, "old"],
  [{}, true, "new"],
  [{ reload: true }, false, "new"],
])("with %j and debug %s, an edited template is %s", async (options, debug, expected) => {
  const root = folderWith({ "a.liquid": "old" });
  const views = templates({ root, ...options });
  const { call } = await open({ debug, routes: [get("/", (_, request) => views.page(request, "a"))] });
  await call("/");
  writeFileSync(join(root, "a.liquid"), "new");
  expect((await call("/")).text).toBe(expected);
});

test("a name cannot leave the root", async () => {
  const top = folderWith({ "private.liquid": "private", "views/a.liquid": "{% include name %}" });
  const views = templates({ root: join(top, "views") });
  for (const name of ["../private", join(top, "private.liquid")]) {
    await expect(views.render(name)).rejects.toThrow("IOLITE_TEMPLATE_FAILED");
    await expect(views.render("a", { name })).rejects.toThrow("IOLITE_TEMPLATE_FAILED");
  }
});

test("a mistake names the template and the line", async () => {
  await expect(render("\n{{ x | nope }}")).rejects.toThrow(/template "a".*nope.*line:2/);
  await expect(render("{{ x }}", {}, { strict: true })).rejects.toThrow("undefined variable: x");
  expect(await render("{% if x %}y{% endif %}", {}, { strict: true })).toBe("");
});
