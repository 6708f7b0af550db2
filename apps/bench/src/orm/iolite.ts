import { createRegistry, fields, model, sql } from "iolite/orm";
import type { Queries } from "./contract.ts";

const Author = model("Author", { name: fields.char({ maxLength: 100 }) });
const Book = model("Book", {
  title: fields.char({ maxLength: 200 }),
  year: fields.integer(),
  inPrint: fields.boolean(),
  author: fields.foreignKey(Author),
});
const Review = model("Review", {
  stars: fields.integer(),
  text: fields.text(),
  book: fields.foreignKey(Book, { relatedName: "reviews" }),
});
const Event = model("Event", {
  name: fields.char({ maxLength: 100 }),
  amount: fields.integer(),
  done: fields.boolean(),
});

export const BOOKS = 2000;

/** Makes the tables that every library then reads. */
export async function openIolite(database: string): Promise<Queries & { reset(): Promise<unknown> }> {
  const db = createRegistry({ database, models: { Author, Book, Review, Event } });
  const many = <Row>(length: number, make: (n: number) => Row) => Array.from({ length }, (_, n) => make(n));
  await db.createAll();
  await db.Author.bulkCreate(many(200, (n) => ({ name: `Author ${n}` })));
  await db.Book.bulkCreate(
    many(BOOKS, (n) => ({ title: `Book ${n}`, year: 1900 + (n % 120), inPrint: n % 3 > 0, authorId: 1 + (n % 200) })),
  );
  await db.Review.bulkCreate(
    many(3 * BOOKS, (n) => ({ stars: 1 + (n % 5), text: `Review ${n}`, bookId: 1 + (n % BOOKS) })),
  );
  await db.kysely.executeQuery(sql`analyze`.compile(db.kysely));

  return {
    byId: (id) => db.Book.get(id),
    list: (year) =>
      db.Book.filter({ year: { gte: year }, inPrint: true })
        .orderBy("id")
        .limit(100)
        .all(),
    withRelations: () => db.Book.with({ author: true, reviews: true }).orderBy("id").limit(100).all(),
    insert: (rows) => db.Event.bulkCreate(rows),
    reset: () => db.Event.everyRow().delete(),
    [Symbol.asyncDispose]: () => db.disconnect(),
  };
}
