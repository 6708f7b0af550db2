import { accessSync, constants, existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Something that a suite needs and a machine may lack. */
export type Requirement = "postgres" | "mysql" | "redis" | "chromium";

const REQUIREMENTS = {
  postgres: { title: "PostgreSQL", programs: ["initdb", "postgres"], apt: "postgresql" },
  mysql: { title: "MariaDB", programs: ["mariadb-install-db", "mariadbd"], apt: "mariadb-server" },
  redis: { title: "Redis", programs: ["redis-server"], apt: "redis-server" },
  chromium: { title: "Chromium", programs: ["chromium"], apt: "chromium" },
} as const;

/** The path of an installed program, looked for on `PATH` and where Debian keeps its servers. */
export function findProgram(name: string): string | undefined {
  const folders = process.env.IOLITE_TEST_PATH?.split(delimiter) ?? usualFolders();
  return folders
    .filter(Boolean)
    .map((folder) => join(folder, name))
    .find(isExecutable);
}

/** Tells whether this machine has all the programs of a requirement. */
export function isInstalled(requirement: Requirement): boolean {
  return REQUIREMENTS[requirement].programs.every(findProgram);
}

export function requireProgram(requirement: Requirement, name: string): string {
  const path = findProgram(name);
  if (!path) throw new Error(howToInstall(requirement));
  return path;
}

export function howToInstall(requirement: Requirement): string {
  const { title, apt } = REQUIREMENTS[requirement];
  return `${title} is not installed. On Debian: sudo apt-get install ${apt}`;
}

function usualFolders(): string[] {
  const root = "/usr/lib/postgresql";
  const versions = existsSync(root) ? readdirSync(root).sort((a, b) => Number(b) - Number(a)) : [];
  return [
    ...(process.env.PATH ?? "").split(delimiter),
    ...versions.map((each) => join(root, each, "bin")),
    "/usr/sbin",
  ];
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
