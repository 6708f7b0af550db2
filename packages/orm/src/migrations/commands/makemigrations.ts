import { existsSync } from "node:fs";
import { IoliteError } from "@iolite/types";
import { type AnswerOptions, Answers } from "../diff/answers.ts";
import { diffSchemas } from "../diff/diff-schemas.ts";
import { loadMigrations } from "../files/load.ts";
import { type Draft, draftMigration, writeDraft } from "../files/write.ts";
import { assertOneHead } from "../graph.ts";
import { describeOperation } from "../migration.ts";
import { type CommandOptions, type MigrationRegistry, oneForEachFolder, onlyTrack, tracksOf } from "../project.ts";
import { replay } from "../replay.ts";

export interface MakemigrationsOptions extends CommandOptions, AnswerOptions {
  /** `--name`: what follows the number in the file's name. */
  readonly name?: string;
  /** `--check`: asks and writes nothing, and throws if the models have changes that no migration has. */
  readonly check?: boolean;
  /** `--dry-run`: prints the file instead of writing it. */
  readonly dryRun?: boolean;
  /** `--empty`: writes a migration with no operations, for your own. */
  readonly empty?: boolean;
}

const OPTIONS = ["name", "check", "dryRun", "empty", "rename", "default", "allowDataLoss"];

/** Writes a migration for whatever the models have that the existing ones lack, and gives the paths written. */
export async function makemigrations(
  registry: MigrationRegistry,
  options: MakemigrationsOptions = {},
): Promise<string[]> {
  const tracks = oneForEachFolder(tracksOf(registry, "makemigrations", options, OPTIONS));
  const [{ output }] = tracks;
  const answers = new Answers(options.check ? {} : options);
  const drafts: Draft[] = [];
  for (const { tables, directory } of options.empty ? [onlyTrack(tracks)] : tracks) {
    const existing = existsSync(directory) ? await loadMigrations(directory) : [];
    assertOneHead(existing);
    const operations = options.empty ? [] : await diffSchemas(replay(existing), tables, answers);
    if (operations.length || options.empty) drafts.push(draftMigration(directory, existing, operations, options.name));
  }
  if (!drafts.length) {
    output("No changes.");
    return [];
  }
  if (options.check) {
    const changes = drafts.flatMap(({ operations }) => operations.map(describeOperation));
    const problem = `The models have changes with no migration: ${changes.join(", ")}.`;
    throw new IoliteError("IOLITE_MIGRATION_NEEDED", problem, {
      hint: 'Run "iolite makemigrations", and commit its file.',
    });
  }
  await answers.settle();
  if (options.dryRun) {
    for (const { path, text } of drafts) output(`// ${path}\n${text}`);
    return [];
  }
  for (const draft of drafts) {
    await writeDraft(draft);
    output(`Wrote ${draft.path}`);
    for (const operation of draft.operations) output(`  ${describeOperation(operation)}`);
  }
  return drafts.map(({ path }) => path);
}
