import { abort, body, del, get, post, query, sse } from "iolite";
import * as v from "valibot";
import { currentUser, isAdmin } from "../accounts/current-user.ts";
import { Book, Genre, NewBook, notFound, Year } from "./schemas.ts";
import { shelf } from "./shelf.ts";

const filters = {
  search: query(v.optional(v.string()), { description: "A part of the title." }),
  genre: query(v.optional(v.array(Genre))),
  since: query(v.optional(Year)),
  limit: query(v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(100)), 20)),
};

const listBooks = get(
  "/",
  { summary: "List books", inputs: { shelf, ...filters }, responses: { 200: v.array(Book) } },
  ({ shelf, ...filters }) => shelf.list(filters),
);

const readBook = get(
  "/{id:int}",
  { name: "detail", summary: "Read a book", inputs: { shelf }, responses: { 200: Book, 404: notFound } },
  ({ id, shelf }) => shelf.find(id) ?? abort(404),
);

const addBook = post(
  "/",
  {
    summary: "Add a book",
    inferBody: true,
    inputs: { shelf, user: currentUser, fields: body(NewBook) },
    responses: { 201: Book },
  },
  ({ shelf, user, fields }, request) => {
    const book = shelf.add(fields, user.username);
    request.response.headers.set("location", request.pathFor("books:detail", { id: book.id }));
    return book;
  },
);

const deleteBook = del(
  "/{id:int}",
  { summary: "Delete a book", permissions: [isAdmin], inputs: { shelf }, responses: { 204: {}, 404: notFound } },
  ({ id, shelf }) => {
    if (!shelf.remove(id)) abort(404);
  },
);

const feed = get(
  "/feed",
  { summary: "Follow new books", inputs: { shelf }, responses: { 200: { mediaType: "text/event-stream" } } },
  ({ shelf }) => sse((signal) => shelf.arrivals(signal)),
);

export const bookRoutes = [listBooks, readBook, addBook, deleteBook, feed];
