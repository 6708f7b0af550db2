import { dependency } from "@iolite/di";
import { expectTypeOf, test } from "vitest";
import { BaseDirective, type DirectiveInputs, directive, type Prompter } from "../index.ts";

const size = dependency("size", () => 20);

test("arguments and inputs are typed from their declarations", () => {
  directive(
    {
      args: {
        file: { type: "positional" },
        to: { type: "positional", required: false },
        name: { type: "string", required: true },
        note: { type: "string" },
        count: { type: "number", default: 1 },
        ids: { type: "number", multiple: true },
        mode: { type: "enum", options: ["fast", "safe"] },
        force: { type: "boolean" },
      },
      inputs: { size },
    },
    ({ args, size }, { prompter }) => {
      expectTypeOf(args).toEqualTypeOf<{
        file: string;
        to: string | undefined;
        name: string;
        note: string | undefined;
        count: number;
        ids: number[];
        mode: "fast" | "safe" | undefined;
        force: boolean;
      }>();
      expectTypeOf(size).toEqualTypeOf<number>();
      expectTypeOf(prompter).toEqualTypeOf<Prompter | undefined>();
    },
  );
  // @ts-expect-error: nothing is declared
  directive(({ args }) => args.name);
  // @ts-expect-error: a number's default is a number
  directive({ args: { count: { type: "number", default: "1" } } }, () => {});
});

test("a class is typed from its fields", () => {
  class Directive extends BaseDirective {
    override args = { name: { type: "string", required: true } } as const;
    override inputs = { size };
    handle({ args, size }: DirectiveInputs<Directive>) {
      return [args.name, size] as const;
    }
  }
  expectTypeOf<ReturnType<Directive["handle"]>>().toEqualTypeOf<readonly [string, number]>();
});
