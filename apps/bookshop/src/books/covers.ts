import { abort, get, put, upload } from "iolite";
import { currentUser } from "../accounts/current-user.ts";
import { notFound } from "./schemas.ts";
import { shelf } from "./shelf.ts";

const cover = upload({ maxSize: 2_000_000, types: ["image/png", "image/jpeg"] });

const setCover = put(
  "/{id:int}/cover",
  { summary: "Upload a cover", inputs: { shelf, cover, user: currentUser }, responses: { 204: {}, 404: notFound } },
  async ({ id, shelf, cover }) => {
    if (!shelf.find(id)) abort(404);
    shelf.covers.set(id, { type: cover.type, bytes: await cover.bytes() });
  },
);

const readCover = get(
  "/{id:int}/cover",
  { summary: "Download a cover", inputs: { shelf }, responses: { 200: { mediaType: "image/*" }, 404: notFound } },
  ({ id, shelf }, request) => {
    const { type, bytes } = shelf.covers.get(id) ?? abort(404);
    request.response.headers.set("content-type", type);
    return bytes;
  },
);

export const coverRoutes = [setCover, readCover];
