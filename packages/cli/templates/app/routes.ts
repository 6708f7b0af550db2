import { get, include } from "iolite";

const index = get("/", { name: "index" }, () => ({ app: "__name__" }));

export const __identifier__Routes = include("/__name__", { name: "__name__", tags: ["__name__"], routes: [index] });
