import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";

// What `npm run` and Vitest add. The rest stays, since it may say where the registry is.
const OF_THIS_RUN =
  /^(?:npm_(?!config_)|npm_config_(?:(?:local_|global_)?prefix|user_agent)$|NODE(?:_ENV|_PATH)?$|INIT_CWD$|VITEST)/;

/** A PATH that starts at a folder, and has none of the checkout's tools. */
export function pathOutside(first) {
  const rest = process.env.PATH.split(delimiter).filter((folder) => !folder.includes("node_modules"));
  return [first, ...rest].join(delimiter);
}

/** A folder in which to do as a user would in a shell. */
export function folderAt(path, PATH) {
  mkdirSync(path, { recursive: true });
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THIS_RUN.test(name)));
  const env = { ...inherited, PATH, NO_COLOR: "1", npm_config_prefer_offline: "true" };

  return {
    path,
    env,
    in: (name) => folderAt(join(path, name), PATH),
    read: (name) => readFileSync(join(path, name), "utf8"),
    write(name, text) {
      mkdirSync(dirname(join(path, name)), { recursive: true });
      writeFileSync(join(path, name), text);
    },

    /** Gives the command's output, or throws with it. */
    run: (line) =>
      new Promise((resolve, reject) => {
        execFile("sh", ["-c", line], { cwd: path, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
          error ? reject(new Error(`${line}\n${stdout}${stderr}`)) : resolve(stdout.trim()),
        ).stdin.end();
      }),

    /** Starts a server, gives the URL that it prints to `visit`, and sees that SIGTERM to the first process ends it. */
    async serving(line, visit) {
      const child = spawn("sh", ["-c", `exec ${line} 2>&1`], { cwd: path, env, detached: true });
      const closed = once(child, "close");
      let output = "";
      const url = await new Promise((resolve, reject) => {
        child.stdout.on("data", (text) => {
          output += text;
          const found = /(http:\/\/127\.0\.0\.1:\d+)\D/.exec(output);
          if (found) resolve(found[1]);
        });
        closed.then(() => reject(new Error(`${line}\n${output}`)), reject);
      });
      try {
        await visit(url);
        child.kill("SIGTERM");
        await once(child, "exit");
        await assert.rejects(fetch(url), `${line} has left its server running.`);
      } catch (error) {
        // The whole group, since the server may have lost its parent.
        await promisify(execFile)("sh", ["-c", `kill -KILL -${child.pid} || true`]);
        throw error;
      } finally {
        await closed;
      }
    },
  };
}
