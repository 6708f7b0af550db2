import assert from "node:assert/strict";
import { createRegistry, fields, model } from "iolite/orm";

const Book = model("Book", { title: fields.text() });
const db = createRegistry({ database: process.env.DATABASE_URL, models: { Book } });
await db.createAll();
await db.Book.create({ title: "Emma" });

assert.deepEqual(await db.Book.pluck("title"), ["Emma"]);
await db.disconnect();
console.log("ok");
