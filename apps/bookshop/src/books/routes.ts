import { abort, body, del, get, post, query, sse } from "iolite";
import * as v from "valibot";
import { currentUser, isAdmin } from "../accounts/current-user.ts";
import { db, GENRES } from "../db.ts";
import { arrivals } from "./arrivals.ts";
import { Book, NewBook, notFound } from "./schemas.ts";

const filters = {
  search: query(v.optional(v.string(), ""), { description: "A part of the title." }),
  genre: query(v.optional(v.array(v.picklist(GENRES)), [...GENRES])),
  since: query(v.optional(NewBook.entries.year, -3000)),
  limit: query(v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(100)), 20)),
};

const listBooks = get(
  "/",
  { summary: "List books", inputs: filters, responses: { 200: v.array(Book) } },
  ({ search, genre, since, limit }) =>
    db.Book.filter({ title: { icontains: search }, genre: { in: genre }, year: { gte: since } })
      .limit(limit)
      .all(),
);

const readBook = get(
  "/{id:int}",
  { name: "detail", summary: "Read a book", responses: { 200: Book, 404: notFound } },
  async ({ id }) => (await db.Book.getOrNull(id)) ?? abort(404),
);

const addBook = post(
  "/",
  {
    summary: "Add a book",
    inferBody: true,
    inputs: { arrivals, user: currentUser, fields: body(NewBook) },
    responses: { 201: Book },
  },
  async ({ arrivals, user, fields }, request) => {
    const book = await db.Book.create({ ...fields, addedBy: user });
    request.response.headers.set("location", request.pathFor("books:detail", { id: book.id }));
    request.background(() => arrivals.announce(v.parse(Book, book)));
    return book;
  },
);

const deleteBook = del(
  "/{id:int}",
  { summary: "Delete a book", permissions: [isAdmin], responses: { 204: {}, 404: notFound } },
  async ({ id }) => {
    if ((await db.Book.filter({ id }).delete()) === 0) abort(404);
  },
);

const feed = get(
  "/feed",
  { summary: "Follow new books", inputs: { arrivals }, responses: { 200: { mediaType: "text/event-stream" } } },
  ({ arrivals }) => sse((signal) => arrivals.follow(signal)),
);

export const bookRoutes = [listBooks, readBook, addBook, deleteBook, feed];
