import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { apiReports } from "./report.ts";

const folder = join(import.meta.dirname, "../../api");
const reports = apiReports();
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [id, text] of reports) writeFileSync(join(folder, `${id}.txt`), text);
