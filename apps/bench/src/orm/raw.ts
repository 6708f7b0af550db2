import { DatabaseSync } from "node:sqlite";
import pg from "pg";
import { inBatches, type Queries } from "./contract.ts";

// The ceiling: prepared statements on the bare drivers, with rows as they come.

type Row = Record<string, unknown>;
type Run = (sql: string, parameters: (string | number)[]) => Row[] | Promise<Row[]>;

export function openRawSqlite(url: string): Queries {
  const database = new DatabaseSync(url.replace("sqlite:", ""));
  const prepared = memoize((sql) => database.prepare(sql.replace(/\$\d+/g, "?")));
  return queriesOn(
    (sql, parameters) => prepared(sql).all(...parameters),
    () => database.close(),
  );
}

export async function openRawPostgres(url: string): Promise<Queries> {
  const client = new pg.Client(url);
  await client.connect();
  let count = 0;
  const nameOf = memoize(() => `statement${++count}`);
  return queriesOn(
    async (text, values) => (await client.query({ name: nameOf(text), text, values })).rows,
    () => client.end(),
  );
}

function queriesOn(run: Run, close: () => unknown): Queries {
  const FIRST = "from book order by id limit 100";
  const insertOf = memoize((size) => {
    const tuples = Array.from({ length: Number(size) }, (_, n) => `($${3 * n + 1}, $${3 * n + 2}, $${3 * n + 3})`);
    return `insert into event (name, amount, done) values ${tuples.join()} returning *`;
  });
  return {
    byId: async (id) => (await run("select * from book where id = $1", [id]))[0],
    list: (year) => run("select * from book where year >= $1 and in_print order by id limit 100", [year]),
    async withRelations() {
      const books = await run(`select * ${FIRST}`, []);
      const authors = await run(`select * from author where id in (select author_id ${FIRST})`, []);
      const reviews = await run(`select * from review where book_id in (select id ${FIRST})`, []);
      const authorsById = new Map(authors.map((author) => [author.id, author]));
      const reviewsByBook = new Map<unknown, Row[]>(books.map((book) => [book.id, []]));
      for (const review of reviews) reviewsByBook.get(review.book_id)?.push(review);
      return books.map((book) =>
        Object.assign(book, { author: authorsById.get(book.author_id), reviews: reviewsByBook.get(book.id) }),
      );
    },
    async insert(rows) {
      const made = [];
      await run("begin", []);
      for (const batch of inBatches(rows)) {
        made.push(
          await run(
            insertOf(`${batch.length}`),
            batch.flatMap(({ name, amount, done }) => [name, amount, Number(done)]),
          ),
        );
      }
      await run("commit", []);
      return made.flat();
    },
    [Symbol.asyncDispose]: async () => void (await close()),
  };
}

function memoize<Value>(make: (key: string) => Value): (key: string) => Value {
  const made = new Map<string, Value>();
  return (key) => {
    const value = made.get(key) ?? make(key);
    made.set(key, value);
    return value;
  };
}
