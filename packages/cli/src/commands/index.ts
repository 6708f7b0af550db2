import type { Command } from "../command/command.ts";

interface Entry {
  readonly description: string;
  /** Only the command that runs is imported, which keeps `iolite --help` quick. */
  load(): Promise<Command>;
}

function entry<Name extends string>(
  description: string,
  module: () => Promise<Record<NoInfer<Name>, Command>>,
  name: Name,
): Record<string, Entry> {
  return { [name]: { description, load: async () => (await module())[name] } };
}

const create = () => import("./create.ts");
const inspect = () => import("./inspect.ts");
const directives = () => import("./directives.ts");
const migrations = () => import("./migrations.ts");

/** The built-in commands, as help lists them. To add one, export it from a module by its name and give it a line. */
export const GROUPS = {
  Project: {
    ...entry("Makes a project with an app, a database, a test and a Dockerfile.", create, "createproject"),
    ...entry("Adds a folder of routes, models and tests to a project.", create, "createapp"),
    ...entry("Serves the app.", () => import("./runserver.ts"), "runserver"),
    ...entry("Runs the app's jobs and schedules, with no server.", () => import("./worker.ts"), "worker"),
    ...entry("Opens a REPL with the app and its models loaded.", () => import("./shell.ts"), "shell"),
    ...entry("Makes every start-up check, with no port and no hook.", inspect, "check"),
    ...entry("Lists the routes.", inspect, "routes"),
    ...entry("Prints the OpenAPI document.", inspect, "openapi"),
    ...entry("Runs one of the project's directives.", directives, "run"),
    ...entry("Lists the project's directives.", directives, "directives"),
    ...entry("Makes a user who is staff and a superuser.", () => import("./createsuperuser.ts"), "createsuperuser"),
  },
  Database: {
    ...entry("Makes the folder for migrations.", migrations, "init"),
    ...entry("Writes a migration for what has changed in the models.", migrations, "makemigrations"),
    ...entry("Runs the migrations that the database lacks.", migrations, "migrate"),
    ...entry("Undoes migrations.", migrations, "downgrade"),
    ...entry("Lists the migrations, and which have run.", migrations, "history"),
    ...entry("Shows the latest migration that has run.", migrations, "current"),
    ...entry("Writes a migration that joins branches.", migrations, "merge"),
    ...entry("Records migrations as run, without running them.", migrations, "stamp"),
    ...entry("Prints the SQL of a migration.", migrations, "sqlmigrate"),
    ...entry("Prints models for the tables of an existing database.", migrations, "inspectdb"),
  },
};

export const COMMANDS: ReadonlyMap<string, Entry> = new Map(Object.values(GROUPS).flatMap(Object.entries));
