import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { apiReports } from "../src/api/report.ts";

const FOLDER = join(import.meta.dirname, "../api");
const MEND = 'If docs/compatibility.md allows this change, run "npm run api" and commit the result.';
const reports = apiReports();

test.each([...reports.keys()])("the public API of %s is the one in its report", (id) => {
  expect(reports.get(id), MEND).toBe(readFileSync(join(FOLDER, `${id}.txt`), "utf8"));
});

test("no package that has a report is gone", () => {
  expect(readdirSync(FOLDER).filter((file) => !reports.has(file.replace(".txt", "")))).toEqual([]);
});
