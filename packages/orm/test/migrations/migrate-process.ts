// Migrates, and if given a number, kills itself at that statement: just before it is sent, or while it runs.
import { Database } from "../../src/connection/database.ts";
import { migrate } from "../../src/migrations/commands/migrate.ts";

const [url, directory, fatal, moment] = process.argv.slice(2);
const die = () => process.kill(process.pid, "SIGKILL");
let statements = 0;

const database = new Database({
  url,
  onQuery() {
    if (++statements !== Number(fatal)) return;
    if (moment === "before") die();
    else process.nextTick(die);
  },
});
const registry = { databaseNames: ["default"], schema: undefined, database: () => database, tables: () => [] };
console.log(JSON.stringify(await migrate(registry, { directory })));
await database.close();
