import { dependency } from "iolite";
import { optionalUser } from "./accounts.ts";

/** A filter that matches the caller's own row, and no row for a guest. */
export const viewer = dependency("viewer", { inputs: { me: optionalUser } }, ({ me }) => ({
  id: { in: me ? [me.id] : [] },
}));

export type Viewer = { id: { in: number[] } };
