import { createRegistry } from "iolite/orm";
import { Note } from "./notes/models.ts";
import { config } from "./settings.ts";

export const db = createRegistry({ database: config.databaseUrl, models: { Note } });
