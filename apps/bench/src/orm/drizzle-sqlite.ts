import { and, eq, gte, relations } from "drizzle-orm";
import { drizzle } from "drizzle-orm/better-sqlite3";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { inBatches, type Queries } from "./contract.ts";

const id = () => integer().primaryKey();
const flag = (name: string) => integer(name, { mode: "boolean" });
const author = sqliteTable("author", { id: id(), name: text() });
const book = sqliteTable("book", {
  id: id(),
  title: text(),
  year: integer(),
  inPrint: flag("in_print"),
  authorId: integer("author_id"),
});
const review = sqliteTable("review", { id: id(), stars: integer(), text: text(), bookId: integer("book_id") });
const event = sqliteTable("event", { id: id(), name: text(), amount: integer(), done: flag("done") });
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

/** On better-sqlite3, since this release of Drizzle has no driver for `node:sqlite`. */
export function openDrizzleSqlite(url: string): Queries {
  const db = drizzle(url.replace("sqlite:", ""), { schema });
  return {
    byId: (id) => db.select().from(book).where(eq(book.id, id)).get(),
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
      db.transaction((tx) => inBatches(rows).flatMap((batch) => tx.insert(event).values(batch).returning().all())),
    [Symbol.asyncDispose]: async () => void db.$client.close(),
  };
}
