import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { headsOf } from "../graph.ts";
import { FORMAT, type MigrationFile, type SchemaOperation } from "../migration.ts";
import { ormSpecifier } from "./orm-specifier.ts";
import { sourceOf } from "./source-text.ts";

export interface Draft {
  readonly name: string;
  readonly path: string;
  readonly text: string;
  readonly operations: readonly SchemaOperation[];
}

/** The file of a migration that comes after all the existing ones. It imports only a type, so it runs anywhere. */
export function draftMigration(
  directory: string,
  existing: readonly MigrationFile[],
  operations: readonly SchemaOperation[],
  title = existing.length ? titleOf(operations) : "initial",
): Draft {
  const number = Math.max(0, ...existing.map((each) => Number.parseInt(each.name, 10))) + 1;
  const name = `${String(number).padStart(4, "0")}_${slug(title) || "migration"}`;
  const after = headsOf(existing).map((head) => head.name);
  const text = [
    `import type { Migration } from "${ormSpecifier(directory)}/migrations";\n`,
    "export default {",
    `  format: ${FORMAT},`,
    `  after: ${sourceOf(after, "  ", 10)},`,
    `  operations: ${sourceOf(operations, "  ", 15)},`,
    "} satisfies Migration;\n",
  ].join("\n");
  return { name, path: join(directory, `${name}.ts`), text, operations };
}

export async function writeDraft({ path, text }: Draft): Promise<void> {
  await mkdir(join(path, ".."), { recursive: true });
  await writeFile(path, text, { flag: "wx" });
}

function titleOf(operations: readonly SchemaOperation[]): string {
  const major = operations.filter(({ op }) => /(Table|Column)$/.test(op) && op !== "describeTable");
  const [first, ...others] = major.length ? major : operations;
  if (!first) return "empty";
  const column = "column" in first ? first.column : "";
  const verb = /Table$|Column$/.test(first.op) ? first.op.replace(/[A-Z].*/, "") : "alter";
  return `${verb} ${first.table} ${typeof column === "string" ? column : column.name} ${others.length ? "and more" : ""}`;
}

function slug(title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return [...words.join("_")].slice(0, 50).join("");
}
