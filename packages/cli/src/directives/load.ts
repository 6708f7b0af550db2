import type { PreparedInputs } from "@iolite/di";
import type { AppInfo, Inputs } from "@iolite/types";
import type { Project } from "../project/project.ts";
import { checkOptions, invalidDirective } from "./check-options.ts";
import { DIRECTIVE, type Directive } from "./directive.ts";
import type { DirectiveFile } from "./find.ts";

/** Imports a directive's file, and gives its `Directive` or default export. */
export async function loadDirective({ file, label }: DirectiveFile, project: Project): Promise<Directive> {
  const exports = await project.import(file);
  for (const value of [exports.Directive, exports.default]) {
    if (isDirective(value)) return value;
    if (typeof value !== "function" || !isDirective(value.prototype)) continue;
    const made: Directive = Reflect.construct(value, []);
    if (typeof made.handle !== "function") throw invalidDirective(`The class in ${label} has no handle() method.`);
    checkOptions({ args: made.args, inputs: made.inputs });
    return made;
  }
  throw invalidDirective(
    `${label} exports no directive.`,
    'Export directive(…) as its default, or a class "Directive" that extends BaseDirective. A file whose name starts with _ is passed over.',
  );
}

/** Checks a directive's inputs against an app whose routes are planned. One with none needs no `@iolite/di`. */
export async function prepareInputs(
  { inputs = {} }: Directive,
  name: string,
  app: AppInfo,
  project: Project,
): Promise<PreparedInputs<Inputs>> {
  if (Object.keys(inputs).length === 0) return async (task) => await task({});
  const { createContainer } = await project.package("di");
  return createContainer({ app }).prepare(inputs, `directive "${name}"`);
}

function isDirective(value: unknown): value is Directive {
  return typeof value === "object" && value !== null && DIRECTIVE in value;
}
