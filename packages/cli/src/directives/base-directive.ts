import type { Inputs } from "@iolite/types";
import type { Args } from "../command/args.ts";
import { DIRECTIVE, type Directive, type DirectiveContext } from "./directive.ts";

/**
 * A directive as a class. Export a subclass named `Directive`; its fields are the options of `directive()`.
 *
 * @example
 * export class Directive extends BaseDirective {
 *   override args = { name: { type: "string", required: true } } as const;
 *   handle({ args }: DirectiveInputs<Directive>) {}
 * }
 */
export abstract class BaseDirective implements Directive {
  // Declared only, since real fields would hide a subclass's getters.
  declare readonly description?: string;
  declare readonly args?: Args;
  declare readonly inputs?: Inputs;
  declare readonly displayInCli?: boolean;

  /** Does the work. Type its first parameter as `DirectiveInputs<Directive>`. */
  abstract handle(inputs: never, context: DirectiveContext): unknown;

  get [DIRECTIVE](): true {
    return true;
  }
}
