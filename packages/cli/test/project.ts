import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { onTestFinished, vi } from "vitest";

export const PACKAGES = join(import.meta.dirname, "../..");
const BIN = join(PACKAGES, "iolite/bin/iolite.js");
const ROOT = dirname(PACKAGES);

// Each test starts several processes, which a busy machine makes ten times slower.
vi.setConfig({ testTimeout: 180_000 });

const INHERITED = /^(?!IOLITE_|NODE_(?!COMPILE_CACHE$)|NO_COLOR$|FORCE_COLOR$|CI$|TEST$|PORT$|(TEST_)?DATABASE_URL$)/;
const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => INHERITED.test(name))),
  NODE_OPTIONS: "--conditions=iolite-source",
  TERM: "xterm",
};

/** Gives a command a real pseudo-terminal, joined to this script's own pipes. */
const ON_TERMINAL = "import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))";

/** A folder that lasts for one test, with these files, and the checkout's packages linked in as an install would. */
export function makeProject(files = {}, installed = ["iolite"]) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "iolite-cli-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const project = projectAt(folder);
  for (const [path, text] of Object.entries(files)) project.write(path, text);
  if (installed.length > 0) {
    if (!project.has("package.json")) project.write("package.json", '{ "type": "module" }');
    project.install(installed);
  }
  return project;
}

export function projectAt(folder) {
  const start = (args, env) => launch(folder, [process.execPath, BIN, ...args], env);
  return {
    folder,
    has: (path) => existsSync(join(folder, path)),
    read: (path) => readFileSync(join(folder, path), "utf8"),
    write(path, text) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    },
    install(names) {
      for (const name of names) {
        const own = /^(?:@iolite\/(.+)|(iolite))$/.exec(name);
        link(
          own ? join(PACKAGES, own[1] ?? own[2]) : join(ROOT, "node_modules", name),
          join(folder, "node_modules", name),
        );
      }
    },
    start,
    /** Runs the command to its end. The words of a string are its arguments. */
    run(line, { env = {}, input = "" } = {}) {
      const running = start(Array.isArray(line) ? line : line.split(" "), env);
      running.child.stdin.end(input);
      return running.ended;
    },
    /** Runs several lines in one process, which spares loading the packages for each. */
    async runAll(...lines) {
      const ended = await launch(folder, [process.execPath, join(import.meta.dirname, "run-lines.ts"), ...lines]).ended;
      const [out, err] = [ended.stdout.split("\0"), ended.stderr.split("\0")];
      return lines.map((_, index) => ({
        status: Number(out[2 * index + 1]),
        stdout: out[2 * index],
        stderr: err[2 * index],
      }));
    },
    /** Starts a line as npm does a script: in a shell, with the command on its path. */
    startScript(line) {
      const bin = join(folder, "node_modules/.bin");
      link(BIN, join(bin, "iolite"));
      return launch(folder, ["sh", "-c", line], { PATH: [bin, dirname(process.execPath), ENV.PATH].join(delimiter) });
    },
    exec: (words, env) => launch(folder, words, env).ended,
    onTerminal: (line, env) =>
      launch(folder, ["python3", "-c", ON_TERMINAL, process.execPath, BIN, ...line.split(" ")], env),
  };
}

export function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, "junction");
}

function launch(cwd, [program, ...args], env = {}) {
  const child = spawn(program, args, { cwd, env: { ...ENV, ...env } });
  const seen = { stdout: "", stderr: "", all: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      seen[name] += text;
      seen.all += text;
    });
  }
  const ended = once(child, "close").then(([status]) => ({ status, stdout: seen.stdout, stderr: seen.stderr }));
  onTestFinished(async () => {
    child.kill();
    await ended;
  });

  let position = 0;
  return {
    child,
    ended,
    type: (text) => child.stdin.write(text),
    /** Waits for a match in what is printed after the last one, and gives it. */
    see: (pattern) =>
      vi.waitFor(
        () => {
          const match = seen.all.slice(position).match(pattern);
          if (!match) throw new Error(`No ${pattern} in: ${seen.all}`);
          position += match.index + match[0].length;
          return match;
        },
        { timeout: 60_000, interval: 20 },
      ),
  };
}

/** Waits for a server to announce itself, and gives its address. */
export async function urlOf(running) {
  return (await running.see(/Listening on (http\S+)\s/))[1];
}

/** The text at a URL, over a connection of its own. */
export async function textAt(url) {
  return await (await fetch(url, { headers: { connection: "close" } })).text();
}
