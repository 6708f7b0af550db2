import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { IoliteError } from "@iolite/types";
import { expect, test } from "vitest";
import { describeError } from "./describe-error.ts";

function thrownFrom(...paths) {
  const frames = paths.map((path) => `    at ${pathToFileURL(path)}:10:19`);
  const error = new IoliteError("IOLITE_USAGE", "That is wrong.");
  return Object.assign(error, { stack: [String(error), ...frames].join("\n") });
}

test("an error with a code names the project's line that led to it, if there is one", () => {
  const library = "node_modules/@iolite/orm/dist/fields.js";
  expect(describeError(thrownFrom(library, "src/models.ts", "src/main.ts"))).toBe(
    `IOLITE_USAGE: That is wrong. (${join("src", "models.ts")}:10)`,
  );
  expect(describeError(thrownFrom(library))).toBe("IOLITE_USAGE: That is wrong.");
});

test("the place of a list of problems is in its heading", () => {
  const error = Object.assign(thrownFrom("a.ts"), { message: "Two are wrong:\n  - one\n  - two" });
  expect(describeError(error)).toBe("Two are wrong (a.ts:10):\n  - one\n  - two");
});
