import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type CommandOptions, type MigrationRegistry, oneForEachFolder, tracksOf } from "../project.ts";

const README = `# Migrations

\`iolite makemigrations\` writes a file here when the models change, and \`iolite migrate\` runs those that a database lacks.
Commit them, and leave one as it is once it has run anywhere.
`;

/** Makes the folder for migrations, with a file in it so that version control keeps it. It changes none that exists. */
export async function init(registry: MigrationRegistry, options: CommandOptions = {}): Promise<void> {
  for (const { directory, output } of oneForEachFolder(tracksOf(registry, "init", options))) {
    if (existsSync(directory)) {
      output(`${directory} exists already.`);
      continue;
    }
    await mkdir(directory, { recursive: true });
    await writeFile(join(directory, "README.md"), README);
    output(`Created ${directory}`);
  }
}
