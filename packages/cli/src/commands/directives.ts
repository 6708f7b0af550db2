import { command } from "../command/command.ts";
import { takeFlag, usageError } from "../command/parse-args.ts";
import { findDirectives } from "../directives/find.ts";
import { loadDirective } from "../directives/load.ts";
import { runByName } from "../directives/run-directive.ts";
import { inColumns } from "../terminal/columns.ts";
import { describeError } from "../terminal/describe-error.ts";

export const run = command({
  args: {
    name: { type: "positional", required: false, description: "The directive, and then its own arguments or -h." },
    directive: { type: "string", valueHint: "name", description: "Another way to name it." },
  },
  async delegate(argv, context) {
    const { value, rest } = takeFlag(argv, "--directive");
    const name = value ?? (rest[0]?.startsWith("-") ? undefined : rest.shift());
    if (name !== undefined) await runByName(name, rest, context);
    return name !== undefined;
  },
  run() {
    throw usageError("No directive is named.", '"iolite directives" lists them.');
  },
});

export const directives = command({
  async run(_args, { project, output }) {
    const files = findDirectives(project);
    if (files.length === 0) return output("There are no directives. They go in any directives/operations folder.");
    await project.prepare();
    const rows: string[][] = [];
    for (const file of files) {
      const note = file.shadowedBy
        ? `Shadowed by ${file.shadowedBy}`
        : await loadDirective(file, project).then(
            ({ description = "" }) => description,
            (error: unknown) => `Broken: ${describeError(error).split("\n")[0]}`,
          );
      rows.push([file.name, file.label, note]);
    }
    for (const line of inColumns([["NAME", "FILE", "DESCRIPTION"], ...rows])) output(line);
  },
});
