import {
  abort,
  createApp,
  del,
  get,
  host,
  include,
  json,
  post,
  route,
  text,
  transformer,
  websocket,
} from "@iolite/core";
import { dependency } from "@iolite/di";
import { body, cookie, field, header, param, query, upload, uploads } from "@iolite/params";
import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { type Client, createClient, type Jsonified, type OptionsOf, type Result, type ResultOf } from "./index.ts";

const Book = v.object({ title: v.string(), added: v.date(), sold: v.bigint(), note: v.optional(v.string()) });
type BookJson = { title: string; added: string; sold: string; note?: string | undefined };
declare const book: v.InferOutput<typeof Book>;
declare const dynamic: string;

const paging = dependency("paging", { inputs: { limit: query(v.optional(v.number(), 20)) } }, ({ limit }) => limit);
const hex = transformer({ pattern: /[\da-f]+/, parse: (digits) => Number.parseInt(digits, 16), format: String });
const books = [
  get("/", { inputs: { paging, q: query(v.nullable(v.string()), { alias: "search" }) } }, () => [book]),
  get("/{id:int}", { responses: { 200: Book, 404: z.object({ missing: z.number() }) } }, () => book),
  post("/", { inputs: { book: body(Book) }, responses: { 201: Book } }, ({ book }) =>
    book.note ? json({ clash: book.title }, { status: 409 }) : book,
  ),
  del("/{id:int}", () => {}),
];
const child = createApp({ routes: [get("/", () => "child"), get("/{at:datetime}/{rest:path}", () => 1)] });

const app = createApp({
  routes: [
    include("/books", { routes: books }),
    include("/shops/{shop}/", {
      routes: [
        include("/child", { app: child }),
        include("/lazy", { routes: async () => ({ routes: books }) }),
        get("/own", { inputs: { shop: param(v.number()) } }, () => null),
      ],
    }),
    host("admin.example.com", { routes: [get("/", () => text("admin"))] }),
    get("/colours/{code:hex}", { transformers: { hex } }, () => ({ kind: "colour", parts: [1, 2], count: 2 })),
    get("/csv", { responses: { 200: { mediaType: "text/csv" } } }, () => "a,b"),
    get("/png", { responses: { 200: { mediaType: "image/png" } } }, () => new Uint8Array()),
    get("/ark", { responses: { 200: { schema: type({ n: "number" }) } } }, () => ({ n: 1 })),
    get("/noted", { responses: { 202: { description: "Later" } } }, async () => ({ at: new Date() })),
    get("/gone", () => abort(410)),
    get("/who", { inputs: { xAPIKey: header(v.number()), theme: cookie(v.picklist(["dark"])) } }, () => true),
    post("/covers", { inputs: { title: field(v.string()), cover: upload(), scans: uploads() } }, () => 1),
    route(["post", "PURGE"], "/cache", () => ({ purged: true })),
    get(dynamic, () => 1),
    websocket("/live", () => {}),
  ],
});
const api = createClient<typeof app>("/");
type Data<R, Status> = R extends { status: infer Own; data: infer D } ? (Status extends Own ? D : never) : never;
type Got<Path extends keyof (typeof api)["~routes"]["GET"], Status = 200> = Data<
  ResultOf<typeof app, "GET", Path>,
  Status
>;

test("a result narrows by status and by ok, and what is not declared is unknown", async () => {
  const { status, data, ok } = await api.get("/books/{id}", { params: { id: 1 } });
  expectTypeOf(data).toBeUnknown();
  if (status === 200) expectTypeOf(data).toEqualTypeOf<BookJson>();
  if (status === 404) expectTypeOf(data).toEqualTypeOf<{ missing: number }>();
  if (status === 502) expectTypeOf(data).toBeUnknown();
  if (ok) expectTypeOf(data).toEqualTypeOf<BookJson>();
  if (status !== 200 && status !== 404) expectTypeOf(status).not.toBeNever();
});

test("with no schema, a result is what the handler returns, after JSON", async () => {
  expectTypeOf<Got<"/books">>().toEqualTypeOf<BookJson[]>();
  expectTypeOf<Got<"/colours/{code}">>().toEqualTypeOf<{ kind: "colour"; parts: number[]; count: number }>();
  expectTypeOf<Got<"/shops/{shop}/child">>().toEqualTypeOf<string>();
  expectTypeOf<Got<"/noted", 202>>().toEqualTypeOf<{ at: string }>();
  expectTypeOf<Got<"/">>().toBeUnknown();
  expectTypeOf<Got<"/gone", 410>>().toBeUnknown();
  const removed = await api.delete("/books/{id}", { params: { id: 1 } });
  if (removed.status === 204) expectTypeOf(removed.data).toBeUndefined();
  const added = await api.post("/books", { body: book });
  if (added.status === 409) expectTypeOf(added.data).toEqualTypeOf<{ clash: string }>();
  const purged = await api.request("PURGE", "/cache");
  if (purged.status === 200) expectTypeOf(purged.data).toExtend<{ purged: boolean }>();
  expectTypeOf((await api.head("/csv")).data).toBeUndefined();
});

test("a media type decides between JSON, text and bytes", () => {
  expectTypeOf<Got<"/csv">>().toEqualTypeOf<string>();
  expectTypeOf<Got<"/png">>().toEqualTypeOf<Uint8Array>();
  expectTypeOf<Got<"/ark">>().toEqualTypeOf<{ n: number }>();
});

test("JSON changes collections, drops methods and allows recursion", () => {
  type Tree = string | Tree[] | { [key: string]: Tree };
  type Mixed = { set: Set<Date>; map: Map<string, bigint>; pair: [1, undefined]; run(): void; any: unknown };
  expectTypeOf<Jsonified<Mixed>>().toEqualTypeOf<{
    set: string[];
    map: Record<string, string>;
    pair: [1, null];
    any: unknown;
  }>();
  expectTypeOf<Jsonified<{ bytes: Uint8Array }>>().toEqualTypeOf<{ bytes: Record<string, number> }>();
  expectTypeOf<[["leaf"]]>().toExtend<Jsonified<Tree>>();
});

test("paths are whole templates, with the parameters of every level", () => {
  api.get("/shops/{shop}/lazy/{id}", { params: { shop: "north", id: 1 } });
  api.get("/shops/{shop}/child/{at}/{rest}", { params: { shop: "north", at: new Date(), rest: ["a", "b"] } });
  api.get("/shops/{shop}/own", { params: { shop: 1 } });
  api.get("/colours/{code}", { params: { code: "ff" } });
  // @ts-expect-error The outer parameter is missing.
  api.get("/shops/{shop}/lazy/{id}", { params: { id: 1 } });
  // @ts-expect-error An int is a number.
  api.get("/books/{id}", { params: { id: "1" } });
  // @ts-expect-error It needs its parameters.
  api.get("/books/{id}");
  // @ts-expect-error No such path.
  api.get("/nowhere");
  // @ts-expect-error No such method here.
  api.put("/books");
  // @ts-expect-error A WebSocket is no HTTP route.
  api.get("/live");
});

test("a lazy include may name its export, or give an app", () => {
  const lazy = createApp({
    routes: [
      include("/named", { routes: async () => ({ books, other: 1 }), pattern: "books" }),
      include("/default", { app: async () => ({ default: child }) }),
      include("/mounted", { app: (_: Request) => new Response() }),
    ],
  });
  expectTypeOf<keyof Client<typeof lazy>["~routes"]["GET"]>().toEqualTypeOf<
    "/named" | "/named/{id}" | "/default" | "/default/{at}/{rest}"
  >();
});

test("inputs are typed under the names that callers use, those of dependencies too", () => {
  api.get("/books", { query: { search: "le guin", limit: 5 } });
  api.get("/who", { headers: { "x-api-key": 1, authorization: "Bearer x" }, cookies: { theme: "dark" } });
  api.post("/books", { body: { title: "Kindred", added: "2020-01-01", sold: 1n } });
  api.post("/covers", { body: { title: "Kindred" }, files: { cover: new Blob([]) } });
  expectTypeOf<OptionsOf<typeof app, "POST", "/covers">["files"]["cover"]>().toEqualTypeOf<Blob>();
  // @ts-expect-error The search is required.
  api.get("/books", { query: { limit: 5 } });
  // @ts-expect-error It would arrive as the string "null".
  api.get("/books", { query: { search: null } });
  // @ts-expect-error A misspelt name.
  api.get("/books", { query: { search: "", limt: 5 } });
  // @ts-expect-error The header is a number.
  api.get("/who", { headers: { "x-api-key": "one" } });
  // @ts-expect-error No such theme.
  api.get("/who", { cookies: { theme: "light" } });
  // @ts-expect-error The body lacks fields.
  api.post("/books", { body: { title: "Kindred" } });
  // @ts-expect-error The cover is required.
  api.post("/covers", { body: { title: "Kindred" } });
  // @ts-expect-error This route reads no body.
  api.post("/cache", { body: {} });
});

test("a call keeps its types when it is taken off the client", async () => {
  const { get: read, request, send } = api;
  const found = await read("/books/{id}", { params: { id: 1 } });
  if (found.ok) expectTypeOf(found.data).toEqualTypeOf<BookJson>();
  const added = await { add: api.post }.add("/books", { body: book });
  if (added.status === 201) expectTypeOf(added.data).toEqualTypeOf<BookJson>();
  const csv = await request("GET", "/csv");
  if (csv.ok) expectTypeOf(csv.data).toEqualTypeOf<string>();
  // @ts-expect-error It needs its parameters.
  read("/books/{id}");
  // @ts-expect-error No such path.
  send("GET", "/nowhere");
});

test("a client with no app is untyped", async () => {
  expectTypeOf(await createClient("/").get("/anything", { query: { a: 1 } })).toEqualTypeOf<Result>();
  expectTypeOf(await api.untyped.post("/books", { body: 1 })).toEqualTypeOf<Result>();
});

test("a route that takes only forms demands an encoding", () => {
  const Note = v.object({ text: v.string() });
  const form = dependency("form", { inputs: { note: body(Note, { accept: "form" }) } }, ({ note }) => note);
  const forms = createApp({
    routes: [
      post("/form", { inputs: { form } }, () => {}),
      post("/field", { inputs: { text: field(v.string(), { accept: ["urlencoded"] }) } }, () => {}),
      post("/either", { inputs: { note: body(Note, { accept: ["json", "form"] }) } }, () => {}),
      post("/csv", { inputs: { rows: body(v.string(), { accept: "text/csv" }) } }, () => {}),
      post("/file", { inputs: { form, scan: upload() } }, () => {}),
      post("/files", { inputs: { form, scans: uploads() } }, () => {}),
    ],
  });
  const client = createClient<typeof forms>("/");
  const note = { text: "a" };
  client.post("/form", { body: note, encoding: "urlencoded" });
  client.post("/field", { body: note, encoding: "urlencoded" });
  client.post("/either", { body: note });
  client.post("/csv", { body: "a,b", headers: { "content-type": "text/csv" } });
  client.post("/file", { body: note, files: { scan: new Blob([]) } });
  client.post("/files", { body: note, encoding: "multipart" });
  // @ts-expect-error It would be sent as JSON.
  client.post("/form", { body: note });
  // @ts-expect-error With no files, so would this.
  client.post("/files", { body: note });
  // @ts-expect-error The route takes the other kind of form.
  client.post("/field", { body: note, encoding: "multipart" });
});
