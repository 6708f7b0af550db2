import { describe, expect, it } from "vitest";
import { libraries } from "../../test/libraries.ts";
import { createJsonReviver } from "../index.ts";

describe.each(libraries)("with %s", (_, s) => {
  it("is not needed for a schema without dates and bigints", () => {
    expect(createJsonReviver(s.object({ a: s.array(s.number), tree: s.tree() }))).toBeUndefined();
  });

  it("reads dates and bigints from their strings, into a copy", () => {
    const revive = createJsonReviver(s.object({ days: s.array(s.nullable(s.date)), id: s.bigint, n: s.number }));
    const sent = Object.freeze({ days: Object.freeze(["2026-01-31", null]), id: "9007199254740993", n: "1" });
    expect(revive(sent)).toEqual({ days: [new Date("2026-01-31"), null], id: 9007199254740993n, n: "1" });
  });

  it("turns nothing else into them", () => {
    const revive = createJsonReviver(s.tuple(s.date, s.date, s.bigint, s.bigint, s.union(s.date, s.string)));
    const sent = [0, "2026-02-30", 1, "", "2026-01-31"];
    expect(revive(sent)).toEqual(sent);
  });

  it("follows a union's tag", () => {
    const revive = createJsonReviver(
      s.tagged(
        "kind",
        s.object({ kind: s.literal("day"), value: s.date }),
        s.object({ kind: s.literal("text"), value: s.string }),
      ),
    );
    expect(revive({ kind: "day", value: "2026-01-31" }).value).toEqual(new Date("2026-01-31"));
    expect(revive({ kind: "text", value: "2026-01-31" }).value).toBe("2026-01-31");
  });
});
