import { directive } from "iolite/cli";
import { slugOf } from "../../articles/article.ts";
import { tagsNamed } from "../../articles/tags.ts";
import { db } from "../../db.ts";
import { accounts } from "../../users/accounts.ts";

const TOPICS = ["routing", "migrations", "caching", "testing"];

export default directive(
  { description: "Adds sample articles.", args: { count: { type: "number", default: 12 } } },
  async ({ args }) => {
    // Nobody is told this password, so nobody can log in as the sample user.
    const author =
      (await accounts.findByLogin("sample@example.com")) ??
      (await accounts.createUser({ username: "sample", email: "sample@example.com", password: crypto.randomUUID() }));

    await db.transaction(async () => {
      for (let n = 0; n < args.count; n++) {
        const topic = `${TOPICS[n % TOPICS.length]}`;
        const title = `Notes on ${topic}, part ${Math.floor(n / TOPICS.length) + 1}`;
        const tags = await tagsNamed([topic, "sample"]);
        await db.Article.create({
          title,
          slug: slugOf(title),
          description: `About ${topic}.`,
          body: "A sample text.",
          author,
          tags,
        });
      }
    });
    console.log(`Added ${args.count} articles.`);
  },
);
