import { abort, createApp, del, get, host, include, patch, post, put, redirect, route, websocket } from "@iolite/core";
import { dependency } from "@iolite/di";
import { body, cookie, field, header, param, query, upload, uploads } from "@iolite/params";
import { permission } from "@iolite/permissions";
import { named } from "@iolite/schema";
import { apiKey, httpBasic, oauth2PasswordBearer, oauth2PasswordForm } from "@iolite/security";
import { type } from "arktype";
import * as v from "valibot";
import * as z from "zod";
import { openapi } from "../src/index.ts";

const Pet = named(
  "Pet",
  v.object({
    name: v.pipe(v.string(), v.minLength(1), v.description("What it answers to.")),
    kind: v.picklist(["cat", "dog"]),
    age: v.nullable(v.pipe(v.number(), v.integer(), v.minValue(0))),
    toys: v.optional(v.array(v.string()), []),
    born: v.optional(v.date()),
    chip: v.optional(v.bigint()),
  }),
);
const Breed = named("Breed", v.object({ name: v.string(), offshoots: v.array(v.lazy(() => Breed)) }));
const Owner = named(
  "Owner",
  z.object({ email: z.email(), phone: z.string().nullable(), vip: z.boolean().default(false) }),
);
const Visit = named("Visit", type({ id: "string.uuid", minutes: "number.integer > 0", note: "string | null" }));
const Problem = named("Problem", v.object({ reason: v.string() }));
const tom = { name: "Tom", kind: "cat", age: null, born: new Date(0), chip: 10n ** 20n };

const token = oauth2PasswordBearer({ tokenUrl: "token", scopes: { pets: "Look after pets" } });
const user = dependency("user", { inputs: { token } }, ({ token }) =>
  token === "t0ken" ? "vet" : abort(401, undefined, { "www-authenticate": "Bearer" }),
);
const paging = dependency(
  "paging",
  { inputs: { limit: query(v.optional(v.pipe(v.number(), v.integer()), 20)) } },
  () => 0,
);
const isStaff = permission(
  "isStaff",
  { inputs: { key: apiKey({ in: "header", name: "X-Key" }) } },
  ({ key }) => key === "staff",
);

const pets = [
  get(
    "/",
    {
      summary: "List pets",
      inputs: {
        paging,
        kinds: query(v.optional(v.array(v.picklist(["cat", "dog"]))), { alias: "kind", examples: [["cat"]] }),
        near: query(v.optional(v.object({ lat: v.number(), lon: v.number() }))),
        languages: header(v.optional(v.array(v.string())), { alias: "X-Languages" }),
        ids: cookie(v.optional(v.array(v.number()))),
        view: cookie(v.optional(v.object({ dark: v.boolean() }))),
        client: header(v.optional(v.object({ build: v.number() })), { alias: "X-Client" }),
      },
      responses: { 200: v.array(Pet) },
    },
    () => [tom],
  ),
  get(
    "/search",
    { inputs: { is: query(v.record(v.string(), v.string())), not: query(v.record(v.string(), v.number())) } },
    () => [],
  ),
  post(
    "/",
    { summary: "Add a pet", inferBody: true, inputs: { pet: body(Pet) }, responses: { 201: Pet } },
    ({ pet }) => pet,
  ),
  get(
    "/{id:int}",
    {
      inputs: { id: param(v.pipe(v.number(), v.minValue(1))) },
      responses: { 200: Pet, 404: { schema: Problem, description: "No such pet" } },
    },
    ({ id }) => (id % 2 ? tom : abort(404, { reason: "Gone" })),
  ),
  patch("/{id:int}", { inputs: { name: field(v.string()), owner: field(Owner.optional()) } }, () => {}),
  del("/{petId:int}", { permissions: [isStaff], status: 204 }, () => {}),
  post(
    "/{id:int}/photos",
    {
      inputs: {
        about: body(v.strictObject({ caption: v.string(), tags: v.optional(v.array(v.string())) })),
        photo: upload({ types: ["image/*"] }),
        extras: uploads(),
      },
      responses: { 201: v.number() },
    },
    ({ extras }) => extras.length,
  ),
  put("/{id:int}/notes", { inputs: { notes: body(v.string(), { accept: "text/plain" }) }, status: 204 }, () => {}),
  get("/export.csv", { responses: { 200: { mediaType: "text/csv" } } }, () => "name\nTom\n"),
  get("/logo", { responses: { 200: { mediaType: "image/png" } } }, () => new Uint8Array(4)),
];

const clinic = createApp({
  tags: ["clinic"],
  routes: [
    post("/visits", { inputs: { visit: body(Visit) }, responses: { 201: Visit } }, ({ visit }) => visit),
    get("/visits/{id:uuid}/{at:datetime}", { deprecated: true }, () => "Due"),
  ],
});

/** An app that uses everything that a document can say. */
export function everyFeature(config = {}, options = {}) {
  const plugin = openapi({
    title: "Pet clinic",
    version: "2.0.0",
    summary: "Pets and their visits",
    description: "Everything about **pets**.",
    termsOfService: "https://example.com/terms",
    contact: { name: "Support", url: "https://example.com", email: "support@example.com" },
    license: { name: "MIT", identifier: "MIT" },
    externalDocs: { url: "https://example.com/guide" },
    tags: [{ name: "pets", description: "Cats and dogs" }],
    webhooks: { petAdopted: { summary: "A pet was adopted", body: Pet, responses: { 200: {}, 409: Problem } } },
    ...config,
  });
  return createApp({
    ...options,
    plugins: [plugin],
    routes: [
      include("/pets", { tags: ["pets"], routes: pets }),
      include("/clinic", { app: clinic.copy() }),
      host("{branch}.example.com", { routes: [get("/hours", () => "9 to 5")] }),
      post("/token", { inputs: { form: oauth2PasswordForm() }, status: 200, responses: { 400: {} } }, ({ form }) =>
        form.password === "secret" ? { access_token: "t0ken", token_type: "bearer" } : abort(400),
      ),
      get("/me", { inputs: { user }, responses: { 200: v.object({ user: v.string() }) } }, ({ user }) => ({ user })),
      put("/breeds", { inputs: { breed: body(Breed) }, responses: { 200: Breed } }, ({ breed }) => breed),
      post("/owners", { inputs: { owner: body(Owner) }, responses: { 201: Owner } }, ({ owner }) => owner),
      route(
        ["GET", "HEAD", "POST"],
        "/ping",
        { security: [httpBasic()], responses: { 200: v.string() } },
        () => "pong",
      ),
      get("/old/{rest:path}", { responses: { 302: { description: "Moved" } } }, () => redirect("/", { status: 302 })),
      websocket("/feed", {}, () => {}),
    ],
  });
}
