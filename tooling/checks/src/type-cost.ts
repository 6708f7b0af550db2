import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "./workspace.ts";

const ROUTES_PER_RESOURCE = 5;

export interface ProjectSize {
  readonly files: number;
  /** Each resource has five routes. */
  readonly resourcesPerFile: number;
}

export interface TypeCost {
  readonly routes: number;
  /** The same on every run and machine, for one version of the compiler. */
  readonly instantiations: number;
  readonly seconds: number;
  readonly errors: readonly string[];
}

/** Type-checks a made-up app, with a call from the typed client to each of its routes. */
export function measureTypeCost(size: ProjectSize = { files: 50, resourcesPerFile: 4 }): TypeCost {
  const folder = mkdtempSync(join(tmpdir(), "iolite-type-cost-"));
  try {
    for (const [name, source] of generateProject(size)) writeFileSync(join(folder, name), source);
    linkPackages(folder);
    // Parallel checkers each repeat the work that they share, so only one checker's count is a property of the types.
    const flags = ["-p", folder, "--singleThreaded", "--extendedDiagnostics", "--pretty", "false"];
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    const { stdout, stderr } = spawnSync(process.execPath, [tsc, ...flags], { encoding: "utf8", maxBuffer: 2 ** 26 });
    const figure = (label: string) => {
      const [, digits] = new RegExp(`^${label}:\\s+([\\d.]+)`, "m").exec(stdout) ?? [];
      if (digits === undefined) throw new Error(`The compiler reported no "${label}".\n${stdout}${stderr}`);
      return Number(digits);
    };
    return {
      routes: size.files * size.resourcesPerFile * ROUTES_PER_RESOURCE,
      instantiations: figure("Instantiations"),
      seconds: figure("Total time"),
      errors: stdout.split("\n").filter((line) => line.includes("error TS")),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function linkPackages(folder: string): void {
  mkdirSync(join(folder, "node_modules"));
  const targets = { iolite: "packages/iolite", valibot: "node_modules/valibot", "@types": "node_modules/@types" };
  for (const [name, target] of Object.entries(targets)) {
    symlinkSync(join(ROOT, target), join(folder, "node_modules", name), "junction");
  }
}

function generateProject({ files, resourcesPerFile }: ProjectSize): Map<string, string> {
  const areas = Array.from({ length: files }, (_, index) => `area${index}`);
  const tsconfig = { extends: join(ROOT, "tooling/config/tsconfig.source.json"), include: ["*.ts"] };
  const project = new Map([
    ["package.json", JSON.stringify({ type: "module" })],
    ["tsconfig.json", JSON.stringify(tsconfig)],
    ["shared.ts", SHARED],
    ["app.ts", appFile(areas)],
  ]);
  for (const area of areas) {
    const names = Array.from({ length: resourcesPerFile }, (_, index) => `${area}Item${index}`);
    project.set(`${area}.ts`, routesFile(names));
    project.set(
      `${area}-calls.ts`,
      `import { api } from "./app.ts";\n${names.map((name) => calls(area, name)).join("")}`,
    );
  }
  return project;
}

const SHARED = `
import { dependency, header, query } from "iolite";
import * as v from "valibot";

export const Problem = v.object({ detail: v.string() });
export const store = dependency("store", { scope: "app" }, () => ({ find: async <T>(_id: number) => [] as T[] }));
export const user = dependency("user", { inputs: { apiToken: header(v.string()) } }, ({ apiToken }) => ({ apiToken }));
export const page = dependency(
  "page",
  { inputs: { limit: query(v.optional(v.number(), 20)), offset: query(v.optional(v.number(), 0)) } },
  (page) => page,
);
`;

function appFile(areas: readonly string[]): string {
  return `
import { createApp, include } from "iolite";
import { createClient } from "iolite/client";
${areas.map((area) => `import { routes as ${area} } from "./${area}.ts";`).join("\n")}

const routes = [${areas.map((area) => `include("/${area}", { routes: ${area} })`).join(", ")}];
export const app = createApp({ routes: [include("/orgs/{org}", { routes })] });
export const api = createClient<typeof app>("/");
`;
}

function routesFile(names: readonly string[]): string {
  return `
import { abort, body, del, get, include, patch, post, query } from "iolite";
import * as v from "valibot";
import { page, Problem, store, user } from "./shared.ts";
${names.map(resource).join("")}
export const routes = [${names.map((name) => `include("/${name}", { routes: ${name} })`).join(", ")}];
`;
}

/** Each resource has schemas and field names of its own, so that the checker cannot reuse another's work. */
function resource(name: string): string {
  return `
const ${name}Draft = v.object({
  ${name}Title: v.pipe(v.string(), v.minLength(1)),
  tags: v.array(v.string()),
  note: v.optional(v.string()),
});
const ${name}Change = v.object({ ${name}Title: v.optional(v.string()), archived: v.optional(v.boolean()) });
const ${name}Row = v.object({
  id: v.number(),
  ${name}Title: v.string(),
  tags: v.array(v.string()),
  created: v.date(),
  owner: v.object({ id: v.number(), ${name}Role: v.picklist(["reader", "editor"]) }),
});
type ${name}Row = v.InferOutput<typeof ${name}Row>;

const ${name} = [
  get(
    "/",
    { inputs: { store, page, ${name}Search: query(v.optional(v.string())) }, responses: { 200: v.array(${name}Row) } },
    ({ store, page }) => store.find<${name}Row>(page.offset),
  ),
  get(
    "/{id:int}",
    { inputs: { store, ${name}Full: query(v.optional(v.boolean())) }, responses: { 200: ${name}Row, 404: Problem } },
    async ({ store, id }) => (await store.find<${name}Row>(id))[0] ?? abort(404),
  ),
  post(
    "/",
    { inputs: { store, user, draft: body(${name}Draft) }, responses: { 201: ${name}Row, 409: Problem } },
    ({ draft }) => ({ ...draft, id: 1, created: new Date(), owner: { id: 1, ${name}Role: "editor" } }),
  ),
  patch(
    "/{id:int}",
    { inputs: { store, user, change: body(${name}Change) } },
    ({ id, change }) => ({ id, ${name}Title: change.${name}Title ?? "", changed: new Date() }),
  ),
  del("/{id:int}", { inputs: { store, user } }, async ({ store, id }) => void (await store.find(id))),
];
`;
}

/** The last line must be refused, so that types which have decayed to `any` cannot pass as cheap. */
function calls(area: string, name: string): string {
  const path = `/orgs/{org}/${area}/${name}`;
  return `
export async function ${name}(org: string, id: number, seen: string[]) {
  const list = await api.get("${path}", { params: { org }, query: { limit: 5, ${name}Search: "a" } });
  if (list.status === 200) seen.push(...list.data.map((row) => row.created));
  const one = await api.get("${path}/{id}", { params: { org, id }, query: { ${name}Full: true } });
  if (one.status === 200) seen.push(one.data.owner.${name}Role);
  if (one.status === 404) seen.push(one.data.detail);
  const made = await api.post("${path}", {
    params: { org },
    headers: { "api-token": "t" },
    body: { ${name}Title: "a", tags: [] },
  });
  if (made.ok) seen.push(made.data.${name}Title);
  const changed = await api.patch("${path}/{id}", { params: { org, id }, body: { archived: true } });
  if (changed.status === 200) seen.push(changed.data.changed);
  const gone = await api.delete("${path}/{id}", { params: { org, id } });
  // @ts-expect-error
  seen.push(gone.data);
}
`;
}

if (import.meta.main) {
  const { routes, instantiations, seconds, errors } = measureTypeCost();
  console.log(
    `${routes} routes: ${instantiations} instantiations and ${seconds} s, against 2000000 and 5 s.`,
    ...errors,
  );
  process.exitCode = errors.length === 0 && instantiations < 2_000_000 && seconds < 5 ? 0 : 1;
}
