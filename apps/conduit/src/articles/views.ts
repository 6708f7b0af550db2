import { named } from "iolite/schema";
import * as v from "valibot";
import { db } from "../db.ts";
import { Profile, toProfile } from "../users/profiles.ts";
import type { Viewer } from "../users/viewer.ts";

const Preview = named(
  "ArticlePreview",
  v.object({
    slug: v.string(),
    title: v.string(),
    description: v.string(),
    tagList: v.array(v.string()),
    createdAt: v.date(),
    updatedAt: v.date(),
    favorited: v.boolean(),
    favoritesCount: v.number(),
    author: Profile,
  }),
);

export const OneArticle = v.object({ article: named("Article", v.object({ ...Preview.entries, body: v.string() })) });
export const ManyArticles = v.object({ articles: v.array(Preview), articlesCount: v.number() });

/** Articles with all that RealWorld shows of them, in four statements however many there are. */
export function articlesFor(viewer: Viewer) {
  return db.Article.withCount({ fans: true }).with({
    tags: true,
    fans: (fans) => fans.filter(viewer).only("id"),
    author: (author) => author.withCount({ followers: viewer }),
  });
}

type Loaded = Awaited<ReturnType<ReturnType<typeof articlesFor>["get"]>>;

/** A response's schema drops whatever else the row holds. */
export function toArticle(article: Loaded) {
  return {
    ...article,
    tagList: article.tags.map((tag) => tag.name),
    favorited: article.fans.length > 0,
    favoritesCount: article.fansCount,
    author: toProfile(article.author),
  };
}

export async function showArticle(id: number, viewer: Viewer) {
  return { article: toArticle(await articlesFor(viewer).get(id)) };
}
