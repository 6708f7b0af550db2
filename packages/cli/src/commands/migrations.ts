import type { MigrationRegistry } from "@iolite/orm/migrations";
import type { Args, ArgValues } from "../command/args.ts";
import { type Command, command } from "../command/command.ts";
import type { Packages } from "../project/packages.ts";
import type { Terminal } from "../terminal/terminal.ts";

const COMMON = {
  directory: { type: "string", valueHint: "folder", description: "In place of the migrationDirectory setting." },
  database: { type: "string", valueHint: "name", description: "One of the registry's databases." },
} as const;
const schema = { type: "string", valueHint: "name", description: "One PostgreSQL schema." } as const;
const name = { type: "string", description: "What follows the number in the file's name." } as const;
const allowDataLoss = { type: "boolean", description: "Agrees to drop what holds data." } as const;
const target = (description: string) => ({ type: "positional", required: false, description }) as const;

type Run<A> = (registry: MigrationRegistry, options: ArgValues<A & typeof COMMON> & Terminal) => Promise<unknown>;

/** A command whose flags are the options of one of the ORM's functions. It imports the app, and never starts it. */
function onRegistry<const A extends Args>(own: A, pick: (orm: Packages["orm/migrations"]) => Run<NoInfer<A>>): Command {
  return command({
    args: { ...own, ...COMMON },
    async run(args, { project, output, prompter }) {
      const orm = await project.package("orm/migrations");
      const registry = await project.registry();
      try {
        await pick(orm)(registry, { ...args, output, prompter });
      } finally {
        await registry.disconnect();
      }
    },
  });
}

export const init = onRegistry({}, (orm) => orm.init);

export const makemigrations = onRegistry(
  {
    name,
    check: { type: "boolean", description: "Writes nothing, and fails if a migration is needed." },
    dryRun: { type: "boolean", description: "Prints the file instead of writing it." },
    empty: { type: "boolean", description: "Writes a migration with no operations, for your own." },
    rename: { type: "string", multiple: true, valueHint: "Model.old=new", description: "Says what was renamed." },
    default: {
      type: "string",
      multiple: true,
      valueHint: "Model.field=value",
      description: "Fills a new required column in existing rows.",
    },
    allowDataLoss,
  },
  (orm) => orm.makemigrations,
);

export const migrate = onRegistry(
  { target: target("The last migration to run, by name or number. By default, all."), schema },
  (orm) => orm.migrate,
);

export const downgrade = onRegistry(
  {
    target: target('The last migration to keep, "base", or a count such as -2. By default, -1.'),
    schema,
    allowDataLoss,
  },
  (orm) => orm.downgrade,
);

export const history = onRegistry({ schema }, (orm) => orm.history);

export const current = onRegistry({ schema }, (orm) => orm.current);

export const merge = onRegistry({ name }, (orm) => orm.merge);

export const stamp = onRegistry(
  {
    target: target(
      'The migration that the database is at, "base", or "current" to accept edits. By default, the last.',
    ),
    schema,
  },
  (orm) => orm.stamp,
);

export const sqlmigrate: Command = {
  ...onRegistry(
    {
      target: { type: "positional", description: "The migration, by name or number." },
      backwards: { type: "boolean", description: "Prints the SQL that undoes it." },
      dialect: { type: "enum", options: ["sqlite", "postgres", "mysql"], description: "By default, the database's." },
    },
    (orm) => orm.sqlmigrate,
  ),
  printsDocument: true,
};

export const inspectdb = command({
  args: {
    database: { type: "string", required: true, valueHint: "url", description: "The database to read." },
    schema,
  },
  // It imports no app and no preload, so it works before a project has either.
  async run(args, { project, output }) {
    const orm = await project.package("orm/migrations");
    await orm.inspectdb({ ...args, output });
  },
});
