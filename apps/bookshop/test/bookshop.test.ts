import { describeDatabases } from "@iolite/test-servers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { openShop, password } from "./shop.ts";

const walden = { title: "Walden", author: "Henry David Thoreau", year: 1854, genre: "history" };
const PNG = Buffer.from("89504e470d0a1a0a0000000d49484452", "hex");

describeDatabases(
  "the bookshop",
  ({ createDatabase }) => {
    let shop;
    let reader;

    const call = (path, init) => fetch(shop.url + path, init);
    const postJson = (path, value, headers) =>
      call(path, {
        method: "POST",
        body: JSON.stringify(value),
        headers: { ...headers, "content-type": "application/json" },
      });
    const askToken = (login) => call("/token", { method: "POST", body: new URLSearchParams(login) });
    const logIn = async (username) => ({
      authorization: `Bearer ${(await (await askToken({ username, password })).json()).access_token}`,
    });

    beforeAll(async () => {
      shop = await openShop(await createDatabase());
      await shop.db.Book.bulkCreate([
        { title: "Emma", author: "Jane Austen", year: 1815, genre: "novel" },
        { title: "Leaves of Grass", author: "Walt Whitman", year: 1855, genre: "poetry" },
        { title: "On the Origin of Species", author: "Charles Darwin", year: 1859, genre: "science" },
      ]);
      await postJson("/users", { username: "reader", password });
      reader = await logIn("reader");
    });
    afterAll(() => shop.close());

    test("books are listed by filters", async () => {
      const titles = async (query) => (await (await call(`/books?${query}`)).json()).map(({ title }) => title);
      expect(await titles("genre=novel&genre=poetry&since=1850")).toEqual(["Leaves of Grass"]);
      expect(await titles("search=EMM")).toEqual(["Emma"]);
      expect((await call("/books?limit=0")).status).toBe(422);
    });

    test("a user adds a book from JSON or a form, and the feed tells of it", async () => {
      expect((await postJson("/books", walden)).status).toBe(401);
      const feed = (await call("/books/feed")).body.pipeThrough(new TextDecoderStream()).getReader();
      const fromJson = await postJson("/books", walden, reader);
      const fromForm = await call("/books", { method: "POST", body: new URLSearchParams(walden), headers: reader });
      for (const response of [fromJson, fromForm]) {
        expect(response.status).toBe(201);
        expect(await (await call(response.headers.get("location"))).json()).toMatchObject(walden);
      }
      expect((await feed.read()).value).toMatch(/^event: book\ndata: .*Walden/);
      await feed.cancel();
    });

    test("a cover is uploaded and read back", async () => {
      const body = new FormData();
      body.set("cover", new File([PNG], "cover.png", { type: "image/png" }));
      expect((await call("/books/1/cover", { method: "PUT", body, headers: reader })).status).toBe(204);
      const response = await call("/books/1/cover");
      expect([response.headers.get("content-type"), Buffer.from(await response.arrayBuffer())]).toEqual([
        "image/png",
        PNG,
      ]);
    });

    test("a user's answer holds no hash, a name is taken once, and a wrong password gets no token", async () => {
      expect(await (await call("/me", { headers: reader })).json()).toEqual({ username: "reader", isStaff: false });
      expect((await postJson("/users", { username: "reader", password })).status).toBe(409);
      expect(await (await askToken({ username: "reader", password: "wrong" })).json()).toEqual({
        error: "invalid_grant",
      });
    });

    test("only the admin deletes a book", async () => {
      const remove = async (headers) => (await call("/books/3", { method: "DELETE", headers })).status;
      const admin = await logIn("admin");
      expect([await remove({}), await remove(reader), await remove(admin), await remove(admin)]).toEqual([
        401, 403, 204, 404,
      ]);
    });
  },
  ["sqlite", "postgres"],
);
