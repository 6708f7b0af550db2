import { body, get, include, post, query, settingsOf } from "iolite";
import { schemaOf } from "iolite/orm";
import * as v from "valibot";
import { db } from "../db.ts";
import { Settings } from "../settings.ts";
import { Note } from "./models.ts";

const schemas = schemaOf(Note);
const Offset = v.optional(v.pipe(v.number(), v.safeInteger(), v.minValue(0)), 0);

const list = get(
  "/",
  {
    name: "list",
    inputs: { offset: query(Offset), config: settingsOf(Settings) },
    responses: { 200: v.array(schemas.read) },
  },
  ({ offset, config }) => db.Note.orderBy("id").offset(offset).limit(config.pageSize).all(),
);

const read = get("/{id:int}", { name: "read", responses: { 200: schemas.read } }, ({ id }) => db.Note.get({ id }));

const add = post(
  "/",
  { name: "add", inputs: { note: body(schemas.create) }, responses: { 201: schemas.read } },
  ({ note }) => db.Note.create(note),
);

export const noteRoutes = include("/notes", { name: "notes", tags: ["notes"], routes: [list, read, add] });
