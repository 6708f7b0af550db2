import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { promisify } from "node:util";
import { createDatabase } from "@iolite/test-servers";
import { expect, onTestFinished, test } from "vitest";

const cwd = join(import.meta.dirname, "..");
const BIN = join(cwd, "node_modules/iolite/bin/iolite.js");
const production = { PATH: process.env.PATH, NODE_OPTIONS: "--conditions=iolite-source", NODE_ENV: "production" };
const node = (args, env) => promisify(execFile)(process.execPath, args, { cwd, env });

test("production refuses to start without a secret key", async () => {
  await expect(node(["src/main.ts"], production)).rejects.toThrow(/SECRET_KEY\): Required/);
});

test("the migrations match the models, and a seeded Conduit serves what it prints", { timeout: 90_000 }, async () => {
  const database = await createDatabase("sqlite");
  onTestFinished(() => database.drop());
  const env = { ...production, SECRET_KEY: crypto.randomUUID(), DATABASE_URL: database.url, PORT: "0" };
  for (const command of ["makemigrations --check", "migrate", "run seed --count 3"])
    await node([BIN, ...command.split(" ")], env);

  const server = spawn(process.execPath, ["src/main.ts"], { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => server.kill("SIGKILL"));
  const [api, docs, admin] = String(await once(server.stdout, "data")).match(/http:\S+/g);
  expect(await (await fetch(`${api}/articles?tag=sample`)).json()).toMatchObject({ articlesCount: 3 });
  expect([(await fetch(docs)).status, (await fetch(admin)).status]).toEqual([200, 200]);
  server.kill("SIGTERM");
  expect(await once(server, "exit")).toEqual([0, null]);
});
