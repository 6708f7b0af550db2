const ERASABLE = "Node runs TypeScript by erasing its types, so write no enum, namespace or parameter property.";
const MODULE_TYPE = 'Put "type": "module" in the project\'s package.json.';

/** The mend for a common reason why Node cannot import a project's file. Node's own message gives none. */
export function importHint({ message, code }: Error & { code?: unknown }): string | undefined {
  if (code === "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX") return ERASABLE;
  if (message === "Cannot use import statement outside a module") return MODULE_TYPE;
  if (message.startsWith("Unexpected token 'export'")) return MODULE_TYPE;
  if (code === "ERR_UNSUPPORTED_DIR_IMPORT") return "Import a file in that folder by its whole name, with the .ts.";
  if (code === "ERR_MODULE_NOT_FOUND") return missingModuleHint(message);

  const [, from, name] = /^The requested module '(.+)' does not provide an export named '(.+)'$/.exec(message) ?? [];
  if (name === undefined || name === "default") return undefined;
  const asType = `If it is a type, write "import { type ${name} }".`;
  return from === "iolite" ? `${asType} Else it may be in a subpath, such as "iolite/orm".` : asType;
}

function missingModuleHint(message: string): string | undefined {
  const [, kind, name = ""] = /^Cannot find (module|package) '(.+)' imported from /.exec(message) ?? [];
  if (kind === "module") {
    // A library's own files are not the user's to mend.
    const isOwn = !name.includes("node_modules") && !/\.m?ts$/.test(name);
    return isOwn ? "Import a file by its whole name, with the .ts." : undefined;
  }
  if (kind === undefined) return undefined;
  if (!name.startsWith("@iolite/")) return `Run "npm install", or add it with "npm install ${name}".`;
  return `If the project has the iolite package, import it as "${name.slice(1)}".`;
}
