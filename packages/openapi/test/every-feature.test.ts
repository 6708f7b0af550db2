import { checkAnswers, typeErrors, validationErrors } from "@iolite/openapi-checks";
import { expect, test } from "vitest";
import { openApiDocument } from "../src/index.ts";
import { everyFeature } from "./every-feature.ts";
import { started } from "./start.ts";

const callers = [{ authorization: "Bearer t0ken", "x-key": "staff" }, { "x-key": "visitor" }];

test.each(["/openapi.json", "/openapi.yaml"])("%s passes the validator", async (path) => {
  const app = await started(everyFeature());
  expect(await validationErrors(await (await app.fetch(path)).text())).toEqual([]);
});

test("openapi-typescript makes types that compile, and that say what the schemas do", async () => {
  const document = await openApiDocument(await started(everyFeature()));
  const usage = `
    const sent: operations["postPets"]["requestBody"]["content"]["application/json"] = { name: "Tom", kind: "cat", age: null };
    declare const received: paths["/pets"]["get"]["responses"][200]["content"]["application/json"];
    const toys: string[] = received[0].toys;
    // @ts-expect-error
    const kind: "fish" = received[0].kind;`;
  expect(await typeErrors(document, usage)).toEqual([]);
});

test("every answer to requests made from the document is one that it promises", async () => {
  const app = await started(everyFeature());
  const statuses = await checkAnswers(app, await openApiDocument(app), { callers, runs: 50 });
  expect([...statuses].sort()).toEqual([200, 201, 204, 302, 400, 401, 403, 404, 415, 422]);
});

test("those checks catch a document that is wrong", async () => {
  const app = await started(everyFeature());
  const document = await openApiDocument(app);
  document.components.schemas.Pet.properties.age = { type: "integer" };
  await expect(checkAnswers(app, document)).rejects.toThrow("GET /pets breaks");
  document.components.schemas.Pet.type = "animal";
  expect(await validationErrors(document)).not.toEqual([]);
});
