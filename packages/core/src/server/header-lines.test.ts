import * as fc from "fast-check";
import { expect, test } from "vitest";
import { JSON_TYPE, Reply, TEXT } from "../response/reply.ts";
import { headerLines } from "./header-lines.ts";

test("a reply has the same headers whether or not its header map was made", async () => {
  const body = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("\ud800", null), fc.uint8Array());
  const status = fc.constantFrom(200, 201, 204, 205, 304, 404);
  const type = fc.constantFrom(TEXT, JSON_TYPE, undefined);
  const property = fc.property(fc.tuple(status, body, type), fc.boolean(), (parts, isHead) => {
    const plain = new Reply(...parts);
    plain.headers.delete("absent");
    expect(headerLines(new Reply(...parts), isHead)).toEqual(headerLines(plain, isHead));
  });
  await fc.assert(property, { numRuns: 300 });
});
