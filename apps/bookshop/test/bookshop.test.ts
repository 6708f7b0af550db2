import { serve } from "iolite";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { app } from "../src/app.ts";

const password = crypto.randomUUID();
const book = { title: "Walden", author: "Henry David Thoreau", year: 1854, genre: "history" };
let server;
let reader;

const call = (path, init) => fetch(server.url + path, init);
const postJson = (path, value, headers) =>
  call(path, {
    method: "POST",
    body: JSON.stringify(value),
    headers: { ...headers, "content-type": "application/json" },
  });

async function logIn(username) {
  const response = await call("/token", { method: "POST", body: new URLSearchParams({ username, password }) });
  return { authorization: `Bearer ${(await response.json()).access_token}` };
}

beforeAll(async () => {
  vi.stubEnv("ADMIN_PASSWORD", password);
  server = await serve(app, { port: 0, signals: false });
  await postJson("/users", { username: "reader", password });
  reader = await logIn("reader");
});
afterAll(() => server.close());

test("books are listed by filters", async () => {
  const titles = async (query) => (await (await call(`/books?${query}`)).json()).map(({ title }) => title);
  expect(await titles("genre=novel&genre=poetry&since=1850")).toEqual(["Leaves of Grass"]);
  expect(await titles("search=EMM")).toEqual(["Emma"]);
  expect((await call("/books?limit=0")).status).toBe(422);
});

test("a user adds a book from JSON or a form, and the feed tells of it", async () => {
  expect((await postJson("/books", book)).status).toBe(401);
  const feed = (await call("/books/feed")).body.pipeThrough(new TextDecoderStream()).getReader();
  const fromJson = await postJson("/books", book, reader);
  const fromForm = await call("/books", { method: "POST", body: new URLSearchParams(book), headers: reader });
  for (const response of [fromJson, fromForm]) {
    expect(response.status).toBe(201);
    expect(await (await call(response.headers.get("location"))).json()).toMatchObject({ ...book, addedBy: "reader" });
  }
  expect((await feed.read()).value).toMatch(/^event: book\ndata: .*Walden/);
  await feed.cancel();
});

test("a cover is uploaded and read back", async () => {
  const body = new FormData();
  body.set("cover", new File(["pixels"], "cover.png", { type: "image/png" }));
  expect((await call("/books/1/cover", { method: "PUT", body, headers: reader })).status).toBe(204);
  const response = await call("/books/1/cover");
  expect([response.headers.get("content-type"), await response.text()]).toEqual(["image/png", "pixels"]);
});

test("a user's answer holds no hash, a name is taken once, and a wrong password gets no token", async () => {
  expect(await (await call("/me", { headers: reader })).json()).toEqual({ username: "reader", isStaff: false });
  expect((await postJson("/users", { username: "reader", password })).status).toBe(409);
  const body = new URLSearchParams({ username: "reader", password: "wrong" });
  expect(await (await call("/token", { method: "POST", body })).json()).toEqual({ error: "invalid_grant" });
});

test("only the admin deletes a book", async () => {
  const remove = async (headers) => (await call("/books/3", { method: "DELETE", headers })).status;
  const admin = await logIn("admin");
  expect([await remove({}), await remove(reader), await remove(admin), await remove(admin)]).toEqual([
    401, 403, 204, 404,
  ]);
});
