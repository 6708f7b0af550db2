import { abort, createApp, del, get, include, post, route, serve, sse, stream, text } from "@iolite/core";
import { body, field, upload, uploads } from "@iolite/params";
import { isIoliteError } from "@iolite/types";
import * as v from "valibot";
import { afterAll, describe, expect, test } from "vitest";
import { createClient } from "./index.ts";

const Book = v.object({ title: v.string(), added: v.date(), sold: v.bigint() });
const labelled = (content, type, status = 200) => new Response(content, { status, headers: { "content-type": type } });

const routes = [
  post("/books", { inputs: { book: body(Book) }, responses: { 201: Book } }, ({ book }) => book),
  get("/books/{id:int}", ({ id }) => (id === 1 ? { id } : abort(404))),
  del("/books/{id:int}", () => {}),
  post("/word", { inputs: { word: body(v.string()) }, responses: { 201: v.string() } }, ({ word }) => word),
  post("/login", { inputs: { name: field(v.string(), { accept: "urlencoded" }) } }, (inputs) => inputs),
  post("/scans", { inputs: { scans: uploads() } }, ({ scans }) => scans.length),
  post("/covers", { inputs: { year: field(v.number()), cover: upload() } }, async ({ year, cover }) => ({
    year,
    name: cover.filename,
    content: await cover.text(),
  })),
  route(["GET", "POST", "PURGE"], "/echo", async (_, request) => ({
    method: request.method,
    query: request.queryString,
    headers: Object.fromEntries(request.headers),
    text: await request.text(),
  })),
  get("/empty", () => ""),
  get("/bytes", () => new Uint8Array([0, 255])),
  get("/latin", () => labelled(new Uint8Array([0xe9]), "text/plain; charset=iso-8859-1")),
  get("/broken/{status:int}", ({ status }) => labelled("<html>", "application/problem+json", status)),
  get("/events", () => sse(ReadableStream.from(["one"]))),
  get("/stream", () => stream(ReadableStream.from(["a", "b"]))),
  get("/never", (_, { signal }) => new Promise((resolve) => signal.addEventListener("abort", () => resolve(text(""))))),
];
const app = createApp({ routes: [include("/api", { routes })] });
const server = await serve(app, { port: 0, signals: false });
const url = `${server.url}/api/`;
const api = createClient(url);
afterAll(() => server.close());

describe("results", () => {
  test("dates and bigints travel as strings", async () => {
    const result = await api.post("/books", { body: { title: "Kindred", added: new Date(0), sold: 2n ** 64n } });
    expect(result).toMatchObject({ status: 201, ok: true });
    expect(result.data).toEqual({ title: "Kindred", added: "1970-01-01T00:00:00.000Z", sold: "18446744073709551616" });
  });

  test("an error status is a result", async () => {
    expect(await api.get("/books/{id}", { params: { id: 2 } })).toMatchObject({
      status: 404,
      ok: false,
      data: "Not Found",
    });
  });

  test("the media type decides how a body is read", async () => {
    expect((await api.get("/empty")).data).toBe("");
    expect((await api.get("/bytes")).data).toEqual(new Uint8Array([0, 255]));
    expect((await api.get("/latin")).data).toBe("é");
    expect(await api.delete("/books/1")).toMatchObject({ status: 204, data: undefined });
    expect(await api.head("/books/1")).toMatchObject({ status: 200, data: undefined });
    expect(await new Response((await api.get("/events")).data).text()).toBe("data: one\n\n");
  });

  test("broken JSON fails a success, and is text in an error", async () => {
    await expect(api.get("/broken/200")).rejects.toMatchObject({ code: "IOLITE_CLIENT_RESPONSE_INVALID" });
    expect(await api.get("/broken/502")).toMatchObject({ status: 502, data: "<html>" });
  });

  test("send leaves the body unread", async () => {
    expect(await (await api.send("GET", "/stream")).text()).toBe("ab");
  });
});

describe("bodies", () => {
  test("a string is JSON, unless the call gives a type", async () => {
    expect((await api.post("/word", { body: "hi" })).data).toBe("hi");
    const { data } = await api.request("purge", "/echo", { body: "a,b", headers: { "Content-Type": "text/csv" } });
    expect(data).toMatchObject({ method: "PURGE", text: "a,b", headers: { "content-type": "text/csv" } });
  });

  test("files make a multipart form, whatever the default content type", async () => {
    const client = createClient(url, { headers: { "content-type": "application/json" } });
    const { data } = await client.post("/covers", { body: { year: 1979 }, files: { cover: new File(["x"], "é.png") } });
    expect(data).toEqual({ year: 1979, name: "é.png", content: "x" });
    expect((await api.post("/scans", { files: { scans: [new Blob(["a"]), new Blob(["b"])] } })).data).toBe(2);
    expect((await api.post("/scans", { files: { scans: [] } })).data).toBe(0);
  });

  test.each([
    { body: { name: "Ada" }, encoding: "urlencoded" },
    { body: { name: "Ada" }, headers: { "content-type": "application/x-www-form-urlencoded" } },
    { body: new URLSearchParams({ name: "Ada" }) },
  ])("a form can be URL-encoded (%#)", async (options) => {
    expect((await api.post("/login", options)).data).toEqual({ name: "Ada" });
  });

  test.each([new Uint8Array([97]), new Blob(["a"]), new Blob(["a"]).stream()])(
    "bytes go as they are (%#)",
    async (bytes) => {
      const { data } = await api.post("/echo", { body: bytes });
      expect(data).toMatchObject({ text: "a", headers: { "content-type": "application/octet-stream" } });
    },
  );
});

describe("options", () => {
  test("a call's headers replace or remove the defaults, which are asked for each time", async () => {
    let calls = 0;
    const client = createClient(url, { headers: async () => ({ "X-Call": ++calls, "x-a": "1", "x-b": "1" }) });
    await client.get("/echo");
    const { data } = await client.get("/echo", { headers: { "X-A": "2", "x-b": undefined } });
    expect(data.headers).toMatchObject({ "x-call": "2", "x-a": "2" });
    expect(data.headers).not.toHaveProperty("x-b");
  });

  test("a query adds to the path's own, and a plain list repeats its name", async () => {
    const { data } = await api.get("/echo?a=1", { query: { tag: ["x", "y"], none: undefined } });
    expect(data.query).toBe("a=1&tag=x&tag=y");
  });

  test("a custom fetch is given the request, with the init of the client and the call", async () => {
    const seen = [];
    const fetch = (request) => app.fetch(seen[seen.push(request) - 1]);
    const client = createClient("http://localhost/api", { fetch, init: { credentials: "include" } });
    expect((await client.get("/books/1", { init: { redirect: "manual" } })).data).toEqual({ id: 1 });
    expect(seen).toMatchObject([{ credentials: "include", redirect: "manual" }]);
  });

  test.each(["client", "call"])("the signal of the %s aborts", async (which) => {
    const controllers = { client: new AbortController(), call: new AbortController() };
    const client = createClient(url, { signal: controllers.client.signal });
    const pending = client.get("/never", { signal: controllers.call.signal });
    setTimeout(() => controllers[which].abort(new Error("Enough")), 10);
    await expect(pending).rejects.toThrow("Enough");
  });
});

describe("mistakes are refused before anything is sent", () => {
  const client = createClient("", { fetch: () => expect.unreachable() });
  const file = new Blob([]);

  test.each([
    ["PATH", "books", {}],
    ["PATH", "//localhost/books", {}],
    ["PATH", "/books/{id}", {}],
    ["PATH", "/books/{id:int}", { params: { id: 1 } }],
    ["PATH", "/books/{id}", { params: { id: "" } }],
    ["PATH", "/books/{id}", { params: { id: ".." } }],
    ["PATH", "/books/{id}", { params: { id: ["a", ".."] } }],
    ["VALUE", "/books", { query: { at: new Date(Number.NaN) } }],
    ["VALUE", "/books", { body: { cover: file } }],
    ["VALUE", "/books", { files: { cover: "cover.png" } }],
    ["BODY", "/books", { body: 1, files: { cover: file } }],
    ["BODY", "/books", { files: { cover: file }, encoding: "json" }],
  ])("%s: %s %j", async (kind, path, options) => {
    await expect(client.post(path, options)).rejects.toMatchObject({ code: `IOLITE_CLIENT_${kind}_INVALID` });
  });

  test("a body on a GET, an unknown option and a bad address", async () => {
    await expect(client.get("/", { body: {} })).rejects.toMatchObject({ code: "IOLITE_CLIENT_BODY_INVALID" });
    await expect(client.get("/", { json: {} })).rejects.toSatisfy(isIoliteError);
    expect(() => createClient("/", { header: {} })).toThrow("IOLITE_OPTION_UNKNOWN");
    expect(() => createClient("localhost:8000")).toThrow("IOLITE_CLIENT_URL_INVALID");
  });
});
