import { expect, test } from "vitest";
import { isOneStatement } from "./one-statement.ts";

const TRIGGER =
  "CREATE TRIGGER t AFTER INSERT ON a BEGIN UPDATE b SET c = CASE WHEN new.end THEN 1 END; DELETE FROM d; END";

test.each([
  "SELECT ';' -- a; b\n;  ",
  `${TRIGGER};`,
  "DO $x$ BEGIN PERFORM 1; END $x$",
  "CREATE PROCEDURE p() BEGIN IF a THEN SELECT 1; END IF; CASE WHEN b THEN SELECT 2; END CASE; SELECT 3; END",
])("%s is one statement", (sql) => {
  expect(isOneStatement(sql)).toBe(true);
});

test.each(["SELECT 1; SELECT 2", `${TRIGGER}; ${TRIGGER}`, `${TRIGGER}; UPDATE b SET c = CASE WHEN d THEN 1 END`])(
  "%s is several",
  (sql) => {
    expect(isOneStatement(sql)).toBe(false);
  },
);
