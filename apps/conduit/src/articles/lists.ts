import { dependency, get, query } from "iolite";
import type { FilterOf } from "iolite/orm";
import * as v from "valibot";
import { db } from "../db.ts";
import { refusals } from "../errors.ts";
import { currentUser } from "../users/accounts.ts";
import { viewer } from "../users/viewer.ts";
import { articlesFor, ManyArticles, toArticle } from "./views.ts";

const LARGEST_PAGE = 1000;
const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const limit = query(v.optional(v.pipe(Count, v.minValue(1)), 20));
const offset = query(v.optional(Count, 0));
const name = query(v.optional(v.string()));

/** Gives the page that the caller asked for, of the articles that match a filter. */
const page = dependency("page", { inputs: { viewer, limit, offset } }, ({ viewer, limit, offset }) => {
  const size = Math.min(limit, LARGEST_PAGE);
  return async (filter: FilterOf<typeof db.Article>) => ({
    articles: (await articlesFor(viewer).filter(filter).limit(size).offset(offset).all()).map(toArticle),
    articlesCount: await db.Article.filter(filter).count(),
  });
});
const responses = { 200: ManyArticles, ...refusals };

const listArticles = get(
  "/",
  { summary: "List articles, newest first", inputs: { page, tag: name, author: name, favorited: name }, responses },
  async ({ page, tag, author, favorited }) => {
    const found = await page({
      ...(tag && { tags: { name: tag } }),
      ...(author && { author: { username: author } }),
      ...(favorited && { fans: { username: favorited } }),
    });
    // The tag that was asked for leads, and the others keep their order.
    for (const { tagList } of found.articles) tagList.sort((a, b) => Number(b === tag) - Number(a === tag));
    return found;
  },
);

const feed = get(
  "/feed",
  { summary: "List the articles of followed users", inputs: { me: currentUser, page }, responses },
  ({ me, page }) => page({ author: { followers: { id: me.id } } }),
);

export const listRoutes = [listArticles, feed];
