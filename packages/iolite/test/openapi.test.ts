import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { AppSettings, createApp, get, include } from "../src/index.ts";
import { openApiDocument, openapi } from "../src/openapi.ts";

const hello = get("/hello", () => "Hello");

function appOf(options) {
  const app = createApp({ routes: [hello], ...options });
  onTestFinished(() => app.stop());
  return app;
}

const statusOf = async (app, path) => (await app.fetch(path)).status;
const documentAt = async (app, path = "/openapi.json") => (await app.fetch(path)).json();

class Titled extends AppSettings {
  openapi = { title: "From settings" };
}

test("an app serves its document and the viewers unasked", async () => {
  const app = appOf();
  expect(Object.keys((await documentAt(app)).paths)).toEqual(["/hello"]);
  for (const viewer of ["swagger", "redoc", "elements", "rapidoc"]) {
    expect(await statusOf(app, `/docs/${viewer}`)).toBe(200);
  }
});

test("the option wins over the setting, and either can turn it all off", async () => {
  class Off extends AppSettings {
    openapi = false;
  }
  const app = appOf({ settings: Titled });
  expect((await documentAt(app)).info.title).toBe("From settings");
  expect((await openApiDocument(app)).info.title).toBe("From settings");
  expect((await documentAt(appOf({ settings: Off, openapi: { title: "Own" } }))).info.title).toBe("Own");
  expect(await statusOf(appOf({ settings: Off }), "/openapi.json")).toBe(404);
  expect(await statusOf(appOf({ settings: Titled, openapi: false }), "/docs/swagger")).toBe(404);
});

test("a listed plugin takes the place of the default one, and other plugins stay", async () => {
  const plugins = [openapi({ jsonUrl: "/schema.json" })];
  class Listing extends AppSettings {
    plugins = plugins;
  }
  for (const app of [appOf({ plugins }), appOf({ settings: Listing })]) {
    expect([await statusOf(app, "/schema.json"), await statusOf(app, "/openapi.json")]).toEqual([200, 404]);
  }
  const other = {
    name: "other",
    setup: ({ addRoute }) => addRoute({ methods: ["GET"], path: "/up", handler: () => 1 }),
  };
  expect(Object.keys((await documentAt(appOf({ plugins: [other] }))).paths)).toEqual(["/up", "/hello"]);
});

test("a child is in its parent's document, and serves its own only if it is configured to", async () => {
  const plain = createApp({ routes: [hello] });
  const configured = createApp({ routes: [hello], openapi: { title: "Child" } });
  const app = appOf({ settings: Titled, routes: [include("/a", { app: plain }), include("/b", { app: configured })] });
  expect(Object.keys((await documentAt(app)).paths)).toEqual(["/a/hello", "/b/hello"]);
  expect(await statusOf(app, "/a/openapi.json")).toBe(404);
  const { info, paths } = await documentAt(app, "/b/openapi.json");
  expect([info.title, ...Object.keys(paths)]).toEqual(["Child", "/b/hello"]);
});

test("a mistake in the configuration stops the start", async () => {
  await expect(appOf({ openapi: { titel: "Shop" } }).start()).rejects.toMatchObject({ code: "IOLITE_OPTION_UNKNOWN" });
  await expect(appOf({ openapi: true }).start()).rejects.toMatchObject({ code: "IOLITE_OPENAPI_CONFIG_INVALID" });
});

test("the import loads none of the package, the start no builder, and the JSON no YAML writer", async () => {
  const program = `
    import { registerHooks } from "node:module";
    const loaded = [];
    registerHooks({ load: (url, context, next) => (loaded.push(url), next(url, context)) });
    const report = () => console.log(["/openapi/src/", "/document/build", "/node_modules/yaml/"].map((part) => loaded.some((url) => url.includes(part))).join());
    const { createApp } = await import("iolite");
    const app = createApp();
    report();
    await app.start();
    report();
    await app.fetch("/openapi.json");
    report();`;
  const args = ["--conditions=iolite-source", "--input-type=module", "--eval", program];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname });
  expect(stdout.trim().split("\n")).toEqual(["false,false,false", "true,false,false", "true,true,false"]);
});
