import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { entriesOf, projectFolders } from "../project/folders.ts";
import type { Project } from "../project/project.ts";

/** A file in a `directives/operations` folder. */
export interface DirectiveFile {
  readonly name: string;
  readonly file: string;
  /** Its path from the working directory. */
  readonly label: string;
  /** The label of the file with the same name that was found first, and so runs in its place. */
  readonly shadowedBy: string | undefined;
}

/** A build's copy of a directive would shadow its source. */
const OUTPUT_FOLDERS = ["dist", "build", "coverage"];
const SCRIPT = /^(?![._]|index\.)(.+?)(?<!\.(?:test|spec|d|test-d))\.m?[jt]s$/;

/** Every directive's file, shallowest first and then by path. None is imported. */
export function findDirectives(project: Project): DirectiveFile[] {
  const found: DirectiveFile[] = [];
  for (const folder of projectFolders(searchRoot(project), OUTPUT_FOLDERS)) {
    if (basename(folder) !== "operations" || basename(dirname(folder)) !== "directives") continue;
    for (const entry of entriesOf(folder)) {
      const name = SCRIPT.exec(entry.name)?.[1];
      if (name === undefined || entry.isDirectory()) continue;
      const file = join(folder, entry.name);
      const shadowedBy = found.find((other) => other.name === name)?.label;
      found.push({ name, file, label: relative(process.cwd(), file), shadowedBy });
    }
  }
  return found;
}

/** `create-user` and `create_user` are one name to someone who types it. */
export function directiveNamed(files: readonly DirectiveFile[], typed: string): DirectiveFile | undefined {
  const dashed = (name: string) => name.replaceAll("_", "-");
  return files.find(({ name }) => name === typed) ?? files.find(({ name }) => dashed(name) === dashed(typed));
}

/** The working directory, unless a search from there would not reach the app. */
function searchRoot({ named }: Project): string {
  if (!named) return process.cwd();
  const path = relative(process.cwd(), dirname(named.file));
  const isApart = isAbsolute(path) || path.split(sep).some((part) => part === ".." || OUTPUT_FOLDERS.includes(part));
  return isApart ? dirname(named.file) : process.cwd();
}
