import { join, posix, resolve, sep } from "node:path";
import ts from "typescript";
import { type Package, packages } from "../packages.ts";
import { mentionedIn, original, signature, statementsOf } from "./declarations.ts";

/** The public API of each package as text, by its folder's name. It reads the built declarations. */
export function apiReports(of: readonly Package[] = packages): Map<string, string> {
  const entries = of.flatMap(({ folder, manifest }) =>
    Object.values(manifest.exports).map((to) => join(folder, to.types)),
  );
  const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, types: [] });
  return new Map(of.map((each) => [each.id, report(each, program)]));
}

function report({ folder, manifest }: Package, program: ts.Program): string {
  const checker = program.getTypeChecker();
  const isOwn = (node: ts.Node) => isIn(join(folder, "dist"), node);
  const exported = new Set<ts.Symbol>();

  function exportsOf(module: ts.Symbol): string[] {
    const names = checker.getExportsOfModule(module).sort((a, b) => compare(a.name, b.name));
    return names.flatMap((name) => {
      const symbol = original(name, checker);
      const statements = statementsOf(symbol);
      const isTypeOnly = symbol.flags & ts.SymbolFlags.Value && name.declarations?.some(ts.isTypeOnlyExportDeclaration);
      const label = `${isTypeOnly ? "type " : ""}${name.name}`;
      if (!statements.some(isOwn)) return `export { ${label} } from "${homeOf(statements)}";`;
      if (statements.some(ts.isSourceFile)) {
        return [`namespace ${label} {`, exportsOf(symbol).join("\n").replace(/^/gm, "  "), "}"];
      }
      exported.add(symbol);
      return [...(label === symbol.name ? [] : [`// Exported as: ${label}`]), ...statements.map(signature)];
    });
  }

  const sections = Object.entries(manifest.exports).map(([subpath, { types }]) => {
    const file = program.getSourceFile(join(folder, types));
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${manifest.name} has no ${types}. Run "npm run build".`);
    return section(posix.join(manifest.name, subpath), exportsOf(module));
  });

  const augmentations = program
    .getSourceFiles()
    .filter(isOwn)
    .flatMap((file) => file.statements.filter(ts.isModuleDeclaration))
    .filter((node) => ts.isStringLiteral(node.name) || node.name.text === "global");

  // A change to a type that an export names changes that export.
  const shown = new Set([...exported].flatMap(statementsOf));
  const reached = new Set([...shown, ...augmentations]);
  for (const node of reached) {
    for (const next of [...mentionedIn(node, checker)].flatMap(statementsOf)) {
      if (isOwn(next) && !ts.isSourceFile(next)) reached.add(next);
    }
  }
  const rest = [...reached].filter((node) => !shown.has(node)).map(signature);
  if (rest.length > 0) sections.push(section("Not exported, but part of the signatures above", rest.sort(compare)));
  return sections.join("\n");
}

function section(title: string, lines: readonly string[]): string {
  return `## ${title}\n\n${lines.join("\n")}\n`;
}

/** The package that declares a re-export. */
function homeOf([node]: readonly ts.Node[]): string {
  if (!node) throw new Error('A re-export leads nowhere. Run "npm run build".');
  const ours = packages.find(({ folder }) => isIn(folder, node));
  return ours?.manifest.name ?? node.getSourceFile().fileName.replace(/.*node_modules\/((?:@[^/]+\/)?[^/]+).*/, "$1");
}

function isIn(folder: string, node: ts.Node): boolean {
  return resolve(node.getSourceFile().fileName).startsWith(folder + sep);
}

// By code unit, so that no locale changes the order.
function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
