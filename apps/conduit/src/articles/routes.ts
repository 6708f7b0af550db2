import { del, field, get, permission, post, put } from "iolite";
import * as v from "valibot";
import { db } from "../db.ts";
import { Errors, Filled, refusals } from "../errors.ts";
import { currentUser as me } from "../users/accounts.ts";
import { viewer } from "../users/viewer.ts";
import { article, slugOf } from "./article.ts";
import { refreshTags, tagsNamed } from "./tags.ts";
import { OneArticle, showArticle } from "./views.ts";

const Draft = v.object({
  title: v.pipe(Filled, v.maxCodePoints(200)),
  description: Filled,
  body: Filled,
  tagList: v.optional(v.pipe(v.array(v.pipe(Filled, v.maxCodePoints(60))), v.maxLength(30))),
});

const isAuthor = permission(
  "isAuthor",
  { inputs: { me, article }, message: "article" },
  ({ me, article }) => article.authorId === me.id,
);
const responses = { 200: OneArticle, ...refusals };

const createArticle = post(
  "/",
  {
    summary: "Publish an article",
    inputs: { me, viewer, draft: field(Draft, { alias: "article" }) },
    responses: { 201: OneArticle, ...refusals },
  },
  async ({ me, viewer, draft: { tagList = [], ...fields } }, request) => {
    const { id } = await db.Article.create({
      ...fields,
      slug: slugOf(fields.title),
      author: me,
      tags: await tagsNamed(tagList),
    });
    await refreshTags(request);
    return showArticle(id, viewer);
  },
);

const readArticle = get(
  "/{slug}",
  { summary: "Show an article", inputs: { article, viewer }, responses },
  ({ article, viewer }) => showArticle(article.id, viewer),
);

const updateArticle = put(
  "/{slug}",
  {
    summary: "Change an article",
    permissions: [isAuthor],
    inputs: { article, viewer, changes: field(v.partial(Draft), { alias: "article" }) },
    responses: { ...responses, 403: Errors },
  },
  async ({ article, viewer, changes: { tagList, ...fields } }, request) => {
    const slug = fields.title && fields.title !== article.title ? slugOf(fields.title) : article.slug;
    await db.Article.filter({ id: article.id }).updateOne({
      ...fields,
      slug,
      tags: tagList && (await tagsNamed(tagList)),
    });
    if (tagList) await refreshTags(request);
    return showArticle(article.id, viewer);
  },
);

const deleteArticle = del(
  "/{slug}",
  {
    summary: "Delete an article",
    permissions: [isAuthor],
    inputs: { article },
    responses: { 204: {}, 403: Errors, ...refusals },
  },
  async ({ article }, request) => {
    await db.Article.filter({ id: article.id }).delete();
    await refreshTags(request);
  },
);

const favorite = post(
  "/{slug}/favorite",
  { summary: "Favorite", inputs: { me, article, viewer }, responses },
  async ({ me, article, viewer }) => {
    await db.Article.related(article, "fans").add([me]);
    return showArticle(article.id, viewer);
  },
);

const unfavorite = del(
  "/{slug}/favorite",
  { summary: "Unfavorite", inputs: { me, article, viewer }, responses },
  async ({ me, article, viewer }) => {
    await db.Article.related(article, "fans").remove([me]);
    return showArticle(article.id, viewer);
  },
);

export const articleRoutes = [createArticle, readArticle, updateArticle, deleteArticle, favorite, unfavorite];
