import { STATUS_CODES } from "node:http";
import { inspect } from "node:util";
import { CsrfError } from "@iolite/middleware";
import { type HttpResponse, isHttpError } from "@iolite/types";
import { publicPage, staffPage } from "../html/layout.ts";
import { markup } from "../html/markup.ts";
import type { Arrival, Visit } from "../site/visit.ts";

const TITLES: Readonly<Record<number, string>> = { 403: "Not allowed", 404: "Not found", 500: "Something went wrong" };

export function errorPage(arrival: Arrival | Visit, error: unknown): HttpResponse {
  const status = isHttpError(error) ? error.status : 500;
  const trace = !isHttpError(error) && arrival.request.app.debug && markup`<pre>${inspect(error)}</pre>`;
  const content = markup`<div class="prose"><p>${explain(error)}</p>${trace}
<p><a class="button" href="${arrival.base || "/"}">Go to the overview</a></p></div>`;
  const page = { title: TITLES[status] ?? STATUS_CODES[status] ?? "Error", status, content };
  return "user" in arrival ? staffPage(arrival, page) : publicPage(arrival, page);
}

function explain(error: unknown): string {
  if (error instanceof CsrfError) return "The form has expired, or came from another site. Reload it and try again.";
  if (!isHttpError(error) || error.status >= 500) return "The server could not finish this. Its log says why.";
  if (typeof error.detail === "string") return error.detail;
  return error.status === 404 ? "There is no page at this address." : "The request was refused.";
}
