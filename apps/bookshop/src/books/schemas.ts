import { named } from "iolite/schema";
import * as v from "valibot";

export const Genre = v.picklist(["novel", "poetry", "science", "history"]);
const name = v.pipe(v.string(), v.nonEmpty(), v.maxLength(200));
export const Year = v.pipe(v.number(), v.integer(), v.minValue(-3000), v.maxValue(3000));

export const NewBook = named("NewBook", v.object({ title: name, author: name, year: Year, genre: Genre }));
export const Book = named("Book", v.object({ id: v.number(), ...NewBook.entries, addedBy: v.nullable(v.string()) }));

export type NewBook = v.InferOutput<typeof NewBook>;
export type Book = v.InferOutput<typeof Book>;

export const notFound = { description: "There is no such book.", mediaType: "text/plain" } as const;
