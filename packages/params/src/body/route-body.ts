import { type BodyDescription, type Description, IoliteError, type RouteInfo } from "@iolite/types";
import { type Sibling, siblingsIn } from "../declaration.ts";
import { isForm, JSON_TYPE, MULTIPART, URL_ENCODED } from "./media-types.ts";

/** What all the inputs of a route that read its body agree on. */
export interface RouteBody {
  readonly mediaTypes: readonly string[];
  readonly takesForms: boolean;
  /** The names that belong to uploads, and so not to the whole body. */
  readonly fileNames: readonly string[];
  readonly needsFile: boolean;
}

export function planRouteBody(route: RouteInfo): RouteBody {
  const parts = siblingsIn(route, "body", "field", "file");
  assertCompatible(parts, route);
  const files = parts.filter(({ place }) => place === "file");

  const mediaTypes = new Set(parts.flatMap(({ accept }) => accept ?? []));
  // Any web page can post a form to any site, so a route takes one only when it says so.
  if (mediaTypes.size === 0 && files.length < parts.length) {
    mediaTypes.add(JSON_TYPE);
    if (route.inferBody) mediaTypes.add(URL_ENCODED).add(MULTIPART);
  }
  if (files.length > 0) mediaTypes.add(MULTIPART);

  return {
    mediaTypes: [...mediaTypes],
    takesForms: [...mediaTypes].some(isForm),
    fileNames: files.map(({ name }) => name),
    needsFile: files.some(({ isRequiredFile }) => isRequiredFile),
  };
}

export function describeBodyPart(route: RouteInfo, part: Omit<BodyDescription, "mediaTypes">): Description {
  const { mediaTypes, needsFile } = planRouteBody(route);
  // With a required file, no other media type can succeed.
  return { body: [{ ...part, mediaTypes: needsFile ? [MULTIPART] : mediaTypes }], statuses: [400, 413, 415, 422] };
}

function assertCompatible(parts: readonly Sibling[], { kind, label }: RouteInfo): void {
  if (kind === "websocket") {
    throw new IoliteError("IOLITE_BODY_ON_WEBSOCKET", `${label} is a WebSocket, and has no body to read.`, {
      hint: "Take the value with query(), header() or cookie(), or from a message.",
      route: label,
    });
  }
  for (const part of parts) {
    const rival = parts.find((other) => other.input !== part.input && overlaps(part, other));
    if (!rival) continue;
    throw new IoliteError(
      "IOLITE_BODY_CONFLICT",
      `${label} reads the same part of its body as "${part.name}" and as "${rival.name}".`,
      {
        hint: "Use body() once for the whole body, or field() and upload() for one top-level key each.",
        route: label,
      },
    );
  }
}

function overlaps(a: Sibling, b: Sibling): boolean {
  if (a.place === "body") return b.place !== "file";
  return a.place === "field" && b.place === "file" && a.name === b.name;
}
