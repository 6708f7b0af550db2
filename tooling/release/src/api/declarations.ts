import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** The symbol that an import or a re-export stands for. */
export function original(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The top-level statements that declare a symbol. A member or a type parameter has none. */
export function statementsOf(symbol: ts.Symbol): ts.Node[] {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => ts.isSourceFile(node) || ts.isSourceFile(node.parent));
}

/** Every symbol that a declaration names. */
export function mentionedIn(node: ts.Node, checker: ts.TypeChecker, found = new Set<ts.Symbol>()): Set<ts.Symbol> {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (symbol) found.add(original(symbol, checker));
  node.forEachChild((child) => void mentionedIn(child, checker, found));
  return found;
}

/** A declaration without what can change unseen by users: comments, private members and the paths of files. */
export function signature(node: ts.Node): string {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(?:export )?(?:declare )?/gm, "")
    .replace(/import\("[^"]*"\)\./g, "")
    .replace(/^ *(?:#private;|private (?!constructor).*;)\n/gm, "")
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2))
    .trimEnd();
}
