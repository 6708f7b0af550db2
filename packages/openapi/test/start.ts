import { createApp } from "@iolite/core";
import { validationErrors } from "@iolite/openapi-checks";
import { expect, onTestFinished } from "vitest";
import { openApiDocument, openapi } from "../src/index.ts";

/** Starts an app for the length of one test. */
export async function started(app) {
  await app.start();
  onTestFinished(() => app.stop());
  return app;
}

export function appWith(config, options = {}) {
  return started(createApp({ ...options, plugins: [openapi(config)] }));
}

/** The document of some routes, which has passed the validator. */
export async function documentOf(routes, config = {}, options = {}) {
  const document = await openApiDocument(await appWith(config, { ...options, routes }));
  expect(await validationErrors(document)).toEqual([]);
  return document;
}
