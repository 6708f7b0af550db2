import { validationErrors } from "@iolite/openapi-checks";
import { describeDatabases } from "@iolite/test-servers";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { openConduit } from "./conduit.ts";

const password = crypto.randomUUID();
const fault = (status, key, message) => ({ status, errors: { [key]: [message] } });

describeDatabases(
  "Conduit",
  ({ createDatabase }) => {
    let client;
    let db;
    let ada;
    let bob;

    /** Gives a function that calls the API as one caller, and gives the status beside the answer's fields. */
    const as = (token) => async (method, path, body) => {
      const headers = { "content-type": "application/json", ...(token && { authorization: `Token ${token}` }) };
      const response = await client.fetch(`/api${path}`, { method, headers, body: body && JSON.stringify(body) });
      return { status: response.status, ...(response.status === 204 ? {} : await response.json()) };
    };
    const guest = as(undefined);
    const register = (username, email = `${username}@example.com`) =>
      guest("POST", "/users", { user: { username, email, password } });
    const publish = async (author, fields) =>
      (await author("POST", "/articles", { article: { title: "Title", description: "d", body: "b", ...fields } }))
        .article;

    beforeAll(async () => {
      ({ client, db } = await openConduit(await createDatabase()));
      const users = await Promise.all([register("ada"), register("bob")]);
      expect(users.map(({ status }) => status)).toEqual([201, 201]);
      [ada, bob] = users.map(({ user }) => as(user.token));
    });
    afterAll(() => client.close());

    test("a user logs in by email in any letter case, and is shown no hash", async () => {
      expect(await guest("POST", "/users/login", { user: { email: "ADA@example.com", password } })).toEqual({
        status: 200,
        user: { username: "ada", email: "ada@example.com", bio: null, image: null, token: expect.any(String) },
      });
    });

    test("a token earns no new one, so that a stolen one expires", async () => {
      const { token } = (await register("cy")).user;
      vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3_600_000 });
      onTestFinished(() => vi.useRealTimers());
      expect((await as(token)("GET", "/user")).user.token).toBe(token);
      expect((await as(token)("PUT", "/user", { user: { bio: "Here." } })).user.token).toBe(token);
    });

    test("neither registering nor an update gives rights", async () => {
      const flags = { isStaff: true, isSuperuser: true };
      const { user } = await guest("POST", "/users", {
        user: { username: "di", email: "di@example.com", password, ...flags },
      });
      await as(user.token)("PUT", "/user", { user: flags });
      expect(await db.User.get({ username: "di" })).toMatchObject({ isStaff: false, isSuperuser: false });
    });

    test("refusals have RealWorld's shape", async () => {
      expect(await register("", "new@example.com")).toEqual(fault(422, "username", "can't be blank"));
      expect(await register("ada", "new@example.com")).toEqual(fault(409, "username", "has already been taken"));
      expect(await register("new", "ada@example.com")).toEqual(fault(409, "email", "has already been taken"));
      expect(await guest("POST", "/users/login", { user: { email: "ada@example.com" } })).toEqual(
        fault(422, "password", "can't be blank"),
      );
      const wrong = { user: { email: "ada@example.com", password: "wrong" } };
      expect(await guest("POST", "/users/login", wrong)).toEqual(fault(401, "credentials", "invalid"));
      expect(await guest("GET", "/user")).toEqual(fault(401, "token", "is missing"));
      expect(await guest("DELETE", "/articles/none")).toEqual(fault(401, "token", "is missing"));
      expect(await as("forged")("GET", "/user")).toEqual(fault(401, "token", "is invalid"));
      expect(await ada("PATCH", "/user")).toEqual(fault(405, "method", "not allowed"));
      expect(await guest("GET", "/profiles/none")).toEqual(fault(404, "profile", "not found"));
      expect(await ada("PUT", "/articles/none", { article: {} })).toEqual(fault(404, "article", "not found"));
      expect(await ada("POST", "/articles", { article: { title: " ", description: "d", body: "b" } })).toEqual(
        fault(422, "title", "can't be blank"),
      );
    });

    test("a blank bio becomes null, and a password has eight characters", async () => {
      const change = async (user) => await bob("PUT", "/user", { user });
      expect((await change({ bio: "Builds.", image: "https://example.com/b.png" })).user.bio).toBe("Builds.");
      expect((await change({ bio: "" })).user).toMatchObject({ bio: null, image: "https://example.com/b.png" });
      expect((await change({ image: null })).user.image).toBeNull();
      for (const user of [{ password: "1234567" }, { password: null }, { email: "" }, { username: null }]) {
        expect(await change(user)).toMatchObject({
          status: 422,
          errors: { [Object.keys(user)[0]]: [expect.any(String)] },
        });
      }
    });

    test("equal titles get different slugs, and lists are newest first and without bodies", async () => {
      const [first, second] = [
        await publish(ada, { tagList: ["listed"] }),
        await publish(ada, { tagList: ["listed"] }),
      ];
      const { articles, articlesCount } = await guest("GET", "/articles?tag=listed&author=ada");
      expect(first.slug).not.toBe(second.slug);
      expect([articles.map(({ slug }) => slug), articlesCount]).toEqual([[second.slug, first.slug], 2]);
      expect((await guest("GET", "/articles?tag=listed&limit=5000")).articles).toEqual(articles);
      expect(articles[0]).not.toHaveProperty("body");
      expect(await guest("GET", "/articles?tag=listed&limit=1&offset=1")).toMatchObject({
        articles: [{ slug: first.slug }],
        articlesCount: 2,
      });
    });

    test("tags keep their order; an update keeps, replaces or clears them; and the cached list follows", async () => {
      await guest("GET", "/tags");
      const { slug, tagList } = await publish(ada, { tagList: ["zebra", "apple", "zebra"] });
      const update = (article) => ada("PUT", `/articles/${slug}`, { article });
      expect(tagList).toEqual(["zebra", "apple"]);
      expect((await guest("GET", "/tags")).tags).toContain("zebra");
      expect((await guest("GET", "/articles?tag=apple")).articles[0].tagList).toEqual(["apple", "zebra"]);
      expect((await update({ body: "new" })).article).toMatchObject({ body: "new", tagList });
      expect((await update({ tagList: ["apple", "zebra"] })).article.tagList).toEqual(["apple", "zebra"]);
      expect((await update({ tagList: null })).status).toBe(422);
      expect((await update({ tagList: [] })).article.tagList).toEqual([]);
      expect((await guest("GET", "/tags")).tags).not.toContain("zebra");
    });

    test("following and favorites show to the caller alone", async () => {
      const { slug } = await publish(ada, {});
      expect((await bob("POST", "/profiles/ada/follow")).profile.following).toBe(true);
      await bob("POST", `/articles/${slug}/favorite`);
      const mine = { slug, favorited: true, favoritesCount: 1, author: { following: true } };
      expect((await bob("POST", `/articles/${slug}/favorite`)).article).toMatchObject(mine);
      expect((await bob("GET", "/articles/feed")).articles[0]).toMatchObject(mine);
      expect((await guest("GET", "/articles?favorited=bob")).articles).toMatchObject([
        { ...mine, favorited: false, author: { following: false } },
      ]);
      expect((await bob("DELETE", `/articles/${slug}/favorite`)).article.favoritesCount).toBe(0);
      await bob("DELETE", "/profiles/ada/follow");
      expect(await bob("GET", "/articles/feed")).toEqual({ status: 200, articles: [], articlesCount: 0 });
    });

    test("only its author changes an article or deletes a comment", async () => {
      const path = `/articles/${(await publish(ada, {})).slug}`;
      const { status, comment } = await bob("POST", `${path}/comments`, { comment: { body: "Nice." } });
      expect([status, (await guest("GET", `${path}/comments`)).comments]).toEqual([201, [comment]]);
      expect(await bob("PUT", path, { article: { body: "x" } })).toEqual(fault(403, "article", "forbidden"));
      expect(await bob("DELETE", path)).toEqual(fault(403, "article", "forbidden"));
      expect(await ada("DELETE", `${path}/comments/${comment.id}`)).toEqual(fault(403, "comment", "forbidden"));
      expect(await bob("DELETE", `${path}/comments/${comment.id}`)).toEqual({ status: 204 });
      expect(await bob("DELETE", `${path}/comments/${comment.id}`)).toEqual(fault(404, "comment", "not found"));
      expect(await ada("DELETE", path)).toEqual({ status: 204 });
      expect(await guest("GET", `${path}/comments`)).toEqual(fault(404, "article", "not found"));
    });

    test("a comment on an article that is deleted meanwhile is a 404", async () => {
      const { slug } = await publish(ada, {});
      db.Comment.addHooks({
        async beforeSave({ body }) {
          if (body === "Too late.") await db.Article.filter({ slug }).delete();
        },
      });
      expect(await bob("POST", `/articles/${slug}/comments`, { comment: { body: "Too late." } })).toEqual(
        fault(404, "article", "not found"),
      );
    });

    test("its OpenAPI document is valid", async () => {
      expect(await validationErrors(await (await client.fetch("/openapi.json")).json())).toEqual([]);
    });
  },
  ["sqlite", "postgres"],
);
