import { expect, test } from "vitest";
import { CommandError, directive } from "../index.ts";

test.each([
  [{ help: "x" }, "IOLITE_OPTION_UNKNOWN"],
  [{ args: { name: { type: "string", requierd: true } } }, "IOLITE_OPTION_UNKNOWN"],
  [{ args: { name: { type: "text" } } }, "IOLITE_DIRECTIVE_INVALID"],
  [{ args: { app: { type: "string" } } }, "IOLITE_DIRECTIVE_INVALID"],
  [{ args: { host: { type: "string", alias: "h" } } }, "IOLITE_DIRECTIVE_INVALID"],
  [{ args: { name: { type: "string", alias: "nm" } } }, "IOLITE_DIRECTIVE_INVALID"],
  [{ args: { mode: { type: "enum" } } }, "IOLITE_DIRECTIVE_INVALID"],
  [{ inputs: { args: {} } }, "IOLITE_DIRECTIVE_INVALID"],
])("refuses %j", (options, code) => {
  expect(() => directive(options, () => {})).toThrow(code);
});

test("refuses options with no function", () => {
  expect(() => directive({})).toThrow("IOLITE_DIRECTIVE_INVALID");
});

test.each([0, 256, 1.5])("a failure cannot have the status %d", (status) => {
  expect(() => new CommandError("No.", { status })).toThrow("IOLITE_EXIT_STATUS_INVALID");
});
