import { existsSync, readFileSync } from "node:fs";
import { COMMANDS } from "../commands/index.ts";
import type { Project } from "../project/project.ts";
import type { Directive } from "./directive.ts";
import { type DirectiveFile, findDirectives } from "./find.ts";
import { loadDirective } from "./load.ts";

/** The directives that stand beside the built-in commands. Outside a project, no folder is searched. */
export function commandCandidates(project: Project): DirectiveFile[] {
  if (!project.named && !existsSync("package.json")) return [];
  return findDirectives(project).filter(({ name, shadowedBy }) => !shadowedBy && !COMMANDS.has(name));
}

/** Those of them that ask to be in `iolite --help`, by name. */
export async function listedDirectives(project: Project): Promise<Record<string, Directive>> {
  const listed: [string, Directive][] = [];
  try {
    for (const found of commandCandidates(project)) {
      // To import a directive is often to import the whole app, which help should not wait for without cause.
      if (!readFileSync(found.file, "utf8").includes("displayInCli")) continue;
      const directive = await loadDirective(found, project).catch(() => undefined);
      if (directive?.displayInCli) listed.push([found.name, directive]);
    }
  } catch {
    // Help is most needed when the project is broken. `iolite directives` says what is wrong.
  }
  return Object.fromEntries(listed);
}
