import { abort, get, put, sendFile, upload } from "iolite";
import { ormSettings } from "iolite/orm-settings";
import { currentUser } from "../accounts/current-user.ts";
import { db } from "../db.ts";
import { notFound } from "./schemas.ts";

const setCover = put(
  "/{id:int}/cover",
  {
    summary: "Upload a cover",
    inputs: { cover: upload({ maxSize: 2_000_000, types: ["image/*"] }), user: currentUser },
    responses: { 204: {}, 404: notFound },
  },
  async ({ id, cover }) => {
    if ((await db.Book.filter({ id }).update({ cover })) === 0) abort(404);
  },
);

const readCover = get(
  "/{id:int}/cover",
  { summary: "Download a cover", responses: { 200: { mediaType: "image/*" }, 404: notFound } },
  async ({ id }) => {
    const book = await db.Book.getOrNull(id);
    return sendFile(book?.cover ?? abort(404), { root: ormSettings.mediaRoot });
  },
);

export const coverRoutes = [setCover, readCover];
