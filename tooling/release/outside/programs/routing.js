import assert from "node:assert/strict";
import { createRouter, parsePath } from "@iolite/routing";

const path = parsePath("/books/{id:int}");
const router = createRouter();
router.add({ methods: ["GET"], path, label: "a book", value: "read" });

assert.equal(router.match("GET", "/books/7").params.id, 7);
assert.equal(path.format({ id: 7 }), "/books/7");
console.log("ok");
