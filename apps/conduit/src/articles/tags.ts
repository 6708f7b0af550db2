import { get, type HttpRequest } from "iolite";
import { cached } from "iolite/cache";
import * as v from "valibot";
import { db } from "../db.ts";

const tagsInUse = cached(
  () => db.Tag.filter({ articles: {} }).withCount({ articles: true }).orderBy("-articlesCount").pluck("name"),
  { name: "tags", ttl: "1m" },
);

/** The rows for these names, in the order given. */
export async function tagsNamed(names: readonly string[]) {
  const tags = [];
  for (const name of new Set(names)) tags.push((await db.Tag.getOrCreate({ name }, {})).row);
  return tags;
}

/** Drops the cached list now, and works out the new one after the response, so that no reader waits for it. */
export async function refreshTags(request: HttpRequest): Promise<void> {
  // The article is stored by now. If Redis is away, a list that is stale for a minute is no reason to fail.
  await tagsInUse.invalidate().catch((err) => request.app.logger.warn({ err }, "The tag list may be stale"));
  request.background(tagsInUse);
}

export const listTags = get(
  "/tags",
  { summary: "List tags, the most used first", responses: { 200: v.object({ tags: v.array(v.string()) }) } },
  async () => ({ tags: await tagsInUse() }),
);
