import assert from "node:assert/strict";
import { createRegistry, fields, model } from "@iolite/orm";

const models = { Book: model("Book", { title: fields.text() }) };
const db = createRegistry({ database: "sqlite::memory:", models });
await db.createAll();
await db.Book.create({ title: "Emma" });

assert.deepEqual(await db.Book.pluck("title"), ["Emma"]);
await db.disconnect();
await assert.rejects(createRegistry({ database: "postgres://127.0.0.1/shop", models }).connect(), {
  code: "IOLITE_ORM_DRIVER_MISSING",
});
console.log("ok");
