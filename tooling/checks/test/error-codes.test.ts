import { expect, test } from "vitest";
import { find, PACKAGES, read, sourcesOf } from "../src/workspace.ts";

/** Environment variables look like codes, and are documented with their features. */
const VARIABLE = /^IOLITE_((ORM_)?SETTINGS_MODULE|ORM_CONCURRENCY_\w+|DEFAULT_APP|\w*_)$/;

const matches = (paths, pattern) =>
  new Set(paths.flatMap((path) => [...read(path).matchAll(pattern)].map((match) => match[1])));
const used = matches(PACKAGES.flatMap(sourcesOf), /"(IOLITE_[A-Z0-9_]+)"/g);
const documented = matches(find("docs/errors/*.md"), /^\| `(IOLITE_[A-Z0-9_]+)` +\|.*\w.*\|.*\w.*\|$/gm);

test("every error code has an entry in the docs", () => {
  expect(used.size).toBeGreaterThan(20);
  expect([...used].filter((code) => !documented.has(code) && !VARIABLE.test(code))).toEqual([]);
});

test("the docs list no code that nothing throws", () => {
  expect([...documented].filter((code) => !used.has(code))).toEqual([]);
});
