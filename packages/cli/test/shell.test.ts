import { expect, test } from "vitest";
import { makeProject } from "./project.ts";

const MAIN = 'import { createApp } from "@iolite/core"; export default createApp();';

test.each([
  ['new Error("A value")\nthrow "Thrown"\n"not reached"', "Error: A value\nUncaught 'Thrown'\n", ""],
  ["[1,\n2]\nconsole.log({\n", "[ 1, 2 ]\n", "The input ends inside a statement, which was not run.\n"],
])("piping %j to the shell ends with status 1", async (input, stdout, stderr) => {
  const project = makeProject({ "main.ts": MAIN }, ["@iolite/core"]);
  expect(await project.run("shell", { input })).toEqual({ status: 1, stdout, stderr });
});
