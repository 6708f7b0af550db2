import { randomBytes } from "node:crypto";
import { dependency, param } from "iolite";
import * as v from "valibot";
import { db } from "../db.ts";

/** The article that the path names. There being none is a 404. */
export const article = dependency("article", { inputs: { slug: param(v.string()) } }, ({ slug }) =>
  db.Article.get({ slug }),
);

/** The random ending keeps equal titles apart. */
export function slugOf(title: string): string {
  const words =
    title
      .normalize("NFKD")
      .toLowerCase()
      .replace(/\p{M}/gu, "")
      .match(/[a-z\d]+/g) ?? [];
  return [words.join("-").slice(0, 80), randomBytes(4).toString("hex")].filter(Boolean).join("-");
}
