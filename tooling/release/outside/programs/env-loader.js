import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { loadEnv } from "@iolite/env-loader";

writeFileSync(".env", "WORKERS=4\n");
writeFileSync("env.yaml", "REGION: north\n");
const env = loadEnv({ envFile: ".env", yamlFile: "env.yaml" });

assert.deepEqual([env.get("WORKERS", { cast: "int" }), env.get("REGION")], [4, "north"]);
console.log("ok");
