import { createAccounts, ormUserStore } from "@iolite/auth";
import { createApp } from "@iolite/core";
import { createRegistry } from "@iolite/orm";
import { onTestFinished } from "vitest";
import { admin } from "../src/index.ts";
import { library } from "./library.ts";
import { Visitor } from "./visitor.ts";

export const SECRET = "a test secret of thirty-two letters";
export const PASSWORD = "correct horse";
/** Hashes that cost next to nothing. */
const hashing = { cost: 4 };

/** A database with a superuser `root`, a staff member `clerk` and an ordinary user `reader`. */
export async function openDatabase(models = library, url = "sqlite::memory:") {
  const statements = [];
  const db = createRegistry({ database: { url, onQuery: ({ sql }) => statements.push(sql) }, models });
  onTestFinished(() => db.disconnect());
  await db.createAll();
  const accounts = createAccounts({ store: ormUserStore(db.User, db.RefreshFamily), hashing });
  const add = (username, flags) =>
    accounts.createUser({ username, email: `${username}@example.com`, password: PASSWORD }, flags);
  const users = {
    root: await add("root", { isStaff: true, isSuperuser: true }),
    clerk: await add("clerk", { isStaff: true }),
    reader: await add("reader"),
  };
  return { db, accounts, users, statements };
}

export async function startApp(options) {
  const app = createApp(options);
  onTestFinished(() => app.stop());
  await app.start();
  return app;
}

/** An admin over that database, and `root`, who has logged in. */
export async function openAdmin({ registry, url, ...options } = {}) {
  const opened = await openDatabase(registry, url);
  const { db, accounts } = opened;
  const app = await startApp({ routes: [admin({ db, accounts, secret: SECRET, ...options })] });
  const as = async (username) => {
    const visitor = new Visitor(app);
    await visitor.logIn(username, PASSWORD);
    return visitor;
  };
  return { ...opened, app, as, root: await as("root") };
}

export async function addBook(db, values = {}) {
  const authorId = values.authorId ?? (await db.Author.create({ name: "Mary Shelley" })).id;
  return db.Book.create({ title: "Frankenstein", price: "9.90", authorId, ...values });
}
