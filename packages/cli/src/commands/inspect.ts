import type { AppInfo, RouteInfo } from "@iolite/types";
import { command } from "../command/command.ts";
import { findDirectives } from "../directives/find.ts";
import { loadDirective, prepareInputs } from "../directives/load.ts";
import type { Project } from "../project/project.ts";
import { withStarted } from "../project/with-started.ts";
import { inColumns } from "../terminal/columns.ts";
import { CommandError } from "../terminal/command-error.ts";
import { describeError } from "../terminal/describe-error.ts";

/** The `openapi` plugin marks its app's state with this. */
const HAS_DOCUMENT = Symbol.for("iolite.openapi.config");

export const check = command({
  args: { lifespan: { type: "boolean", description: "Also starts and stops the app, so that its hooks run." } },
  async run({ lifespan }, { project, output }) {
    const app = await project.app();
    const inspect = async (planned: AppInfo) => {
      const problems = await directiveProblems(project, planned);
      if (problems.length > 0) throw new CommandError(problems.join("\n"));
      // A start leaves the document to the first request for it.
      if (HAS_DOCUMENT in planned.state) await (await project.package("openapi")).openApiDocument(planned);
      return planned.routes.length;
    };
    const count = await (lifespan ? withStarted(app, () => inspect(app)) : app.check(inspect));
    output(`No problems in ${count} ${count === 1 ? "route" : "routes"}.`);
  },
});

export const routes = command({
  args: { json: { type: "boolean", description: "Prints a JSON list." } },
  printsDocument: true,
  async run({ json }, { project, output }) {
    const app = await project.app();
    const listed = await app.check((planned) => planned.routes.map(summarize));
    if (json) return output(JSON.stringify(listed, undefined, 2));
    const rows = listed.map(({ kind, methods, host = "", path, name = "", permissions }) => [
      kind === "http" ? methods.join(",") : kind.toUpperCase(),
      host + path,
      name,
      permissions.join(", "),
    ]);
    for (const line of inColumns([["METHOD", "PATH", "NAME", "PERMISSIONS"], ...rows])) output(line);
  },
});

export const openapi = command({
  args: { format: { type: "enum", options: ["json", "yaml"], default: "json" } },
  printsDocument: true,
  async run({ format }, { project, output }) {
    const app = await project.app();
    const { openApiDocument, formatDocument } = await project.package("openapi");
    await app.check(async (planned) =>
      output((await formatDocument(await openApiDocument(planned), format)).trimEnd()),
    );
  },
});

function summarize({ kind, methods, host, path, name, levels }: RouteInfo) {
  const permissions = levels.flatMap((level) => level.permissions ?? []).map((permission) => permission.name);
  return { kind, methods, host, path, name, permissions };
}

async function directiveProblems(project: Project, app: AppInfo): Promise<string[]> {
  const problems: string[] = [];
  for (const file of findDirectives(project).filter(({ shadowedBy }) => !shadowedBy)) {
    try {
      await prepareInputs(await loadDirective(file, project), file.name, app, project);
    } catch (error) {
      problems.push(`${file.label}: ${describeError(error)}`);
    }
  }
  return problems;
}
