import { expect, test, vi } from "vitest";
import { authenticate, createJwt, hashPassword, verifyPassword } from "../src/index.ts";
import stored from "./stored-v1.json" with { type: "json" };

const loaded = vi.hoisted(() => []);
vi.mock("jose", (original) => loaded.push("jose") && original());
vi.mock("bcryptjs", (original) => loaded.push("bcryptjs") && original());

test("jose waits for the first token that needs it, and bcryptjs for the first bcrypt hash", async () => {
  const jwt = createJwt({ secret: stored.secret });
  authenticate({ jwt });
  await verifyPassword("pw", await hashPassword("pw", { cost: 6 }));
  await jwt.verify(stored.accessToken);
  expect(loaded).toEqual([]);
  await jwt.sign({});
  await verifyPassword("pw", stored.bcrypt[0]);
  expect(loaded).toEqual(["jose", "bcryptjs"]);
});
