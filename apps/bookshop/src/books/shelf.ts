import { EventEmitter, on } from "node:events";
import { dependency } from "iolite";
import type { Book, NewBook } from "./schemas.ts";

export interface Filters {
  readonly search?: string;
  readonly genre?: readonly Book["genre"][];
  readonly since?: number;
  readonly limit: number;
}

class Shelf {
  readonly covers = new Map<number, { type: string; bytes: Uint8Array }>();
  readonly #books = new Map<number, Book>();
  readonly #events = new EventEmitter<{ added: [Book] }>().setMaxListeners(0);
  #lastId = 0;

  list({ search = "", genre, since = Number.NEGATIVE_INFINITY, limit }: Filters): Book[] {
    const matches = (book: Book) =>
      book.title.toLowerCase().includes(search.toLowerCase()) &&
      (genre?.includes(book.genre) ?? true) &&
      book.year >= since;
    return [...this.#books.values()].filter(matches).slice(0, limit);
  }

  find(id: number): Book | undefined {
    return this.#books.get(id);
  }

  add(fields: NewBook, addedBy: string | null): Book {
    const book = { ...fields, id: ++this.#lastId, addedBy };
    this.#books.set(book.id, book);
    this.#events.emit("added", book);
    return book;
  }

  remove(id: number): boolean {
    this.covers.delete(id);
    return this.#books.delete(id);
  }

  async *arrivals(signal: AbortSignal) {
    for await (const [book] of on(this.#events, "added", { signal })) yield { event: "book", data: book };
  }
}

export const shelf = dependency("shelf", { scope: "app" }, () => {
  const shelf = new Shelf();
  shelf.add({ title: "Emma", author: "Jane Austen", year: 1815, genre: "novel" }, null);
  shelf.add({ title: "Leaves of Grass", author: "Walt Whitman", year: 1855, genre: "poetry" }, null);
  shelf.add({ title: "On the Origin of Species", author: "Charles Darwin", year: 1859, genre: "science" }, null);
  return shelf;
});
