import { beforeAll, expect, test } from "vitest";
import { copyOfRepository } from "./projects.ts";

let clone;
beforeAll(async () => {
  clone = await copyOfRepository();
  clone.env.PORT = "0";
});

test.each(["npm start", "npm run bookshop"])("%s serves a fresh clone's example until SIGTERM", (line) =>
  clone.serving(line, async (url) => {
    const response = await fetch(url);
    expect([response.status, response.url]).toEqual([200, `${url}/docs/swagger`]);
  }),
);
