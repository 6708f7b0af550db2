import { andThen } from "@iolite/types";
import { MAX_ISSUES } from "../../issues.ts";
import type { Adapter } from "../adapter.ts";
import type { ArkIssue, ArkNode } from "./internals.ts";
import { translateIssue } from "./issues.ts";
import { readShape } from "./shape.ts";

export const arktypeAdapter: Adapter<ArkNode> = {
  keepsUndeclared: true,
  shape: readShape,
  // ArkType makes one node of equal types, so only a difference in metadata gives a new one.
  copy: (schema, name) => schema.configure({ ioliteName: name }, "self"),
  validator: (schema) => (input) =>
    andThen(schema["~standard"].validate(input), (result) => {
      // ArkType does not wait: an asynchronous last step leaves its promise as the value.
      if (!result.issues) return andThen(result.value, (value) => ({ value }));
      // Its standard issues are its own errors.
      return { issues: ([...result.issues] as ArkIssue[]).slice(0, MAX_ISSUES).map(translateIssue) };
    }),
};
