import { and, eq, gte, relations } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { bigint, bigserial, boolean, integer, pgTable, text } from "drizzle-orm/pg-core";
import { inBatches, type Queries } from "./contract.ts";

const id = () => bigserial({ mode: "number" }).primaryKey();
const key = (name: string) => bigint(name, { mode: "number" });
const author = pgTable("author", { id: id(), name: text() });
const book = pgTable("book", {
  id: id(),
  title: text(),
  year: integer(),
  inPrint: boolean("in_print"),
  authorId: key("author_id"),
});
const review = pgTable("review", { id: id(), stars: integer(), text: text(), bookId: key("book_id") });
const event = pgTable("event", { id: id(), name: text(), amount: integer(), done: boolean() });
const schema = {
  author,
  book,
  review,
  bookRelations: relations(book, ({ one, many }) => ({
    author: one(author, { fields: [book.authorId], references: [author.id] }),
    reviews: many(review),
  })),
  reviewRelations: relations(review, ({ one }) => ({
    book: one(book, { fields: [review.bookId], references: [book.id] }),
  })),
};

export function openDrizzlePostgres(url: string): Queries {
  const db = drizzle(url, { schema });
  return {
    byId: async (id) => (await db.select().from(book).where(eq(book.id, id)))[0],
    list: (year) =>
      db
        .select()
        .from(book)
        .where(and(gte(book.year, year), eq(book.inPrint, true)))
        .orderBy(book.id)
        .limit(100),
    withRelations: () =>
      db.query.book.findMany({ with: { author: true, reviews: true }, orderBy: book.id, limit: 100 }),
    insert: (rows) =>
      db.transaction(async (tx) => {
        const made = [];
        for (const batch of inBatches(rows)) made.push(await tx.insert(event).values(batch).returning());
        return made.flat();
      }),
    [Symbol.asyncDispose]: () => db.$client.end(),
  };
}
