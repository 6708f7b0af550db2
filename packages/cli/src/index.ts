export type { Arg, Args, ArgValues } from "./command/args.ts";
export { BaseDirective } from "./directives/base-directive.ts";
export {
  type Directive,
  type DirectiveContext,
  type DirectiveInputs,
  type DirectiveOptions,
  directive,
} from "./directives/directive.ts";
export { runCli } from "./run-cli.ts";
export { CommandError } from "./terminal/command-error.ts";
export type { Prompter } from "./terminal/prompter.ts";
