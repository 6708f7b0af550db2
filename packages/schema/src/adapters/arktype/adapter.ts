import { andThen } from "@iolite/types";
import { MAX_ISSUES } from "../../issues.ts";
import type { Adapter } from "../adapter.ts";
import { isLarge } from "../large-value.ts";
import { findFlood } from "./flood.ts";
import type { ArkIssue, ArkNode } from "./internals.ts";
import { translateIssue } from "./issues.ts";
import { readShape } from "./shape.ts";

export const arktypeAdapter: Adapter<ArkNode> = {
  keepsUndeclared: true,
  shape: readShape,
  // ArkType makes one node of equal types, so only a difference in metadata gives a new one.
  copy: (schema, name) => schema.configure({ ioliteName: name }, "self"),
  validator: (schema, shape) => (input) => {
    const flood = isLarge(input) && findFlood(shape(), input);
    if (flood) return { issues: flood };
    return andThen(schema["~standard"].validate(input), (result) => {
      // ArkType does not wait: an asynchronous last step leaves its promise as the value.
      if (!result.issues) return andThen(result.value, (value) => ({ value }));
      // Its standard issues are its own errors.
      const issues = [...result.issues] as ArkIssue[];
      return { issues: issues.slice(0, MAX_ISSUES).map((issue) => translateIssue(issue, shape())) };
    });
  },
};
