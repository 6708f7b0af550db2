import { schemaOf } from "iolite/orm";
import { named } from "iolite/schema";
import * as v from "valibot";
import { db } from "../db.ts";

const { create, read } = schemaOf(db.Book);

export const NewBook = named("NewBook", v.omit(create, ["addedById"]));
export const Book = named("Book", v.omit(read, ["cover"]));

export const notFound = { description: "There is no such book.", mediaType: "text/plain" } as const;
