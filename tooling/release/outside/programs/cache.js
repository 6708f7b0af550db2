import assert from "node:assert/strict";
import { cached } from "@iolite/cache";

let calls = 0;
const count = cached(async () => ++calls, { name: "count", ttl: "1h" });

assert.deepEqual([await count(), await count()], [1, 1]);
await count.invalidate();
assert.equal(await count(), 2);
console.log("ok");
