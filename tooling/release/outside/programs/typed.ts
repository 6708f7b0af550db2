import { createApp, get, query } from "iolite";
import { createRegistry, fields, model } from "iolite/orm";
import * as v from "valibot";

export const Book = model("Book", { title: fields.text() });
export const db = createRegistry({ database: "sqlite::memory:", models: { Book } });

const read = get("/{id:int}", { inputs: { copies: query(v.number()) } }, async ({ id, copies }) => {
  const book = await db.Book.get(id);
  // @ts-expect-error A book has no such field.
  book.price;
  // @ts-expect-error It is a number.
  copies.length;
  return book.title.repeat(copies);
});

export const app = createApp({ routes: [read] });
