import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import {
  type App,
  abort,
  createApp,
  type Group,
  get,
  type Input,
  include,
  json,
  NotFound,
  onError,
  post,
  redirect,
  route,
  transformer,
  websocket,
} from "../index.ts";

declare const limit: Input<number>;
const Book = v.object({ title: v.string(), kind: v.picklist(["novel", "poem"]), year: v.optional(v.number(), 0) });
const responses = { 200: Book, 404: v.object({ missing: v.string() }) };

test("a handler's inputs come from the path and the declared inputs", () => {
  const ip = transformer({ pattern: /[\d.]+/, parse: (text) => text.split("."), format: (parts) => parts.join(".") });
  get("/{name}/{id:int}/{at:datetime}/{address:ip}", { inputs: { limit }, transformers: { ip } }, (inputs) => {
    expectTypeOf({ ...inputs }).toEqualTypeOf<{
      name: string;
      id: number;
      at: Date;
      address: string[];
      limit: number;
    }>();
  });
  get("/{id}", { inputs: { id: limit }, background: ({ id }) => id.toFixed() }, ({ id }) =>
    expectTypeOf(id).toBeNumber(),
  );
  route(["GET", "POST"], "/{id:int}", ({ id }) => expectTypeOf(id).toBeNumber());
  websocket("/{room}", { inputs: { limit } }, ({ room, limit }, socket) => socket.send(room.repeat(limit)));
  // @ts-expect-error The input is not declared.
  get("/", ({ limit }) => limit);
  // @ts-expect-error The option is misspelt.
  get("/", { permission: [] }, () => "");
});

test("a result is held to its schema's input type", () => {
  get("/", { responses }, () => ({ title: "a", kind: "poem" }));
  get("/{id:int}", { responses }, async ({ id }) => (id ? { title: "a", kind: "novel" } : abort(404)));
  get("/", { responses }, () => json({ title: "a", kind: "poem" }));
  get("/", { responses }, () => json({ missing: "a" }, { status: 404 }));
  get("/", { responses }, () => json({ anything: 1 }, { status: 409 }));
  get("/", { responses }, () => redirect("/"));
  get("/", { responses }, async () => ({ title: "a", kind: "poem", undeclared: true }));
  get("/{id:int}", { responses }, ({ id }) =>
    id ? { title: "a", kind: "poem" } : json({ missing: "a" }, { status: 404 }),
  );
  const Shelf = v.object({ books: v.array(Book), since: v.date(), tags: v.array(v.string()) });
  get("/", { responses: { 200: Shelf } }, () => ({
    books: [{ title: "a", kind: "poem" }],
    since: new Date(),
    tags: [],
  }));
  get("/", { responses: { 200: Shelf } }, async () => json({ books: [], since: new Date(), tags: ["a"] }));
  get("/", { responses: { 200: v.array(Book) } }, async () => [{ title: "a", kind: "poem" }]);
  get("/", { responses: { 200: { mediaType: "text/csv" } } }, () => "a,b");
  // @ts-expect-error The title is no string.
  get("/", { responses }, () => ({ title: 1, kind: "poem" }));
  // @ts-expect-error The same, later.
  get("/", { responses }, async () => ({ title: 1, kind: "poem" }));
  // @ts-expect-error This is the 404's body without its status.
  get("/", { responses }, () => json({ missing: "a" }));
  // @ts-expect-error This is not the 404's body.
  get("/", { responses }, () => json({ title: "a", kind: "poem" }, { status: 404 }));
  // @ts-expect-error CSV takes a string or bytes.
  get("/", { responses: { 200: { mediaType: "text/csv" } } }, () => ({}));
});

declare const isNew: boolean;

test("a 204 lets a handler return nothing, and nothing else", () => {
  const orNone = { 200: Book, 204: { description: "There is none." } };
  get("/", { responses: orNone }, () => (isNew ? undefined : { title: "a", kind: "poem" }));
  get("/", { responses: { 204: {} } }, async () => {});
  // @ts-expect-error The title is no string.
  get("/", { responses: orNone }, () => ({ title: 1, kind: "poem" }));
});

test("json() with one of several statuses is held to each of them", () => {
  const either = { ...responses, 201: Book };
  get("/", { responses: either }, () => json({ title: "a", kind: "poem" }, { status: isNew ? 201 : 200 }));
  // @ts-expect-error This is not the 404's body.
  get("/", { responses: either }, () => json({ title: "a", kind: "poem" }, { status: isNew ? 404 : 200 }));
});

test("a handler may mix values with promises of others, and return any thenable", () => {
  const query: PromiseLike<{ title: string; kind: "poem" }> = Promise.resolve({ title: "a", kind: "poem" });
  get("/", { responses }, () => (isNew ? query : Promise.resolve(redirect("/"))));
  get("/", () => (isNew ? Promise.resolve({ title: "a" }) : "none"));
  // @ts-expect-error The row is no list.
  get("/", { responses: { 200: v.array(Book) } }, () => query);
});

test("a schema may hold any JSON, and another media type may be streamed", () => {
  get("/", { responses: { 200: z.object({ meta: z.json() }) } }, () => ({ meta: { tags: ["a", [1]] } }));
  get("/", { responses: { 200: { mediaType: "text/csv" } } }, async function* () {
    yield "a,b";
  });
});

test("includes and apps keep their children's types", () => {
  const list = get("/", () => [1]);
  const add = post("/", () => "made");
  const books = include("/books", { routes: [list, add] });
  expectTypeOf(books).toEqualTypeOf<Group<"/books", typeof list | typeof add>>();
  const app = createApp({ routes: [books] });
  expectTypeOf(app).toEqualTypeOf<App<typeof books>>();
  expectTypeOf(include("/v1", { app })).toEqualTypeOf<Group<"/v1", typeof books>>();

  const load = async () => ({ routes: [list], others: [add] });
  expectTypeOf(include("/a", { routes: load })).toEqualTypeOf<Group<"/a", typeof list>>();
  expectTypeOf(include("/a", { routes: load, pattern: "others" })).toEqualTypeOf<Group<"/a", typeof add>>();
  expectTypeOf(include("/a", { app: async () => ({ default: app }) })).toEqualTypeOf<Group<"/a", typeof books>>();
  expectTypeOf(include("/a", { app: (request: Request) => new Response(request.url) })).toEqualTypeOf<
    Group<"/a", never>
  >();
});

test("an error handler gets an instance of its class", () => {
  onError(NotFound, (error) => expectTypeOf(error.status).toBeNumber());
  onError(RangeError, (error) => expectTypeOf(error).toEqualTypeOf<RangeError>());
});
