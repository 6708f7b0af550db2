import type { OpenApiConfig } from "@iolite/openapi";
import { expectTypeOf, test } from "vitest";
import { AppSettings, createApp, settings } from "./index.ts";

test("the openapi setting is typed as the plugin's configuration", () => {
  class Documented extends AppSettings {
    override openapi: OpenApiConfig = { title: "Shop", redoc: false };
  }
  class Mistaken extends AppSettings {
    // @ts-expect-error A version is a string.
    override openapi = { version: 2 };
  }
  createApp({ settings: Documented });
  createApp({ settings: Mistaken as never });
  if (settings.openapi) expectTypeOf(settings.openapi.title).toEqualTypeOf<string | undefined>();
});
