import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Compiles the types generated from a document, followed by `usage`, which sees `paths` and `components`. */
export async function typeErrors(document: object, usage = ""): Promise<string[]> {
  // The compiler takes a second to load, and most test files that import this package never need it.
  const { default: openapiTypescript, astToString } = await import("openapi-typescript");
  const { default: ts } = await import("typescript");
  const types = astToString(await openapiTypescript(JSON.stringify(document), { defaultNonNullable: false }));
  const folder = await mkdtemp(join(tmpdir(), "iolite-openapi-"));
  try {
    const file = join(folder, "api.ts");
    await writeFile(file, `${types}\n${usage}`);
    const program = ts.createProgram([file], { strict: true, skipLibCheck: true, lib: ["lib.es5.d.ts"], types: [] });
    return ts.getPreEmitDiagnostics(program).map((fault) => ts.flattenDiagnosticMessageText(fault.messageText, "\n"));
  } finally {
    await rm(folder, { recursive: true });
  }
}
