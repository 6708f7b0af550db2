import { serve } from "iolite";
import { PORT } from "../contract.ts";
import { app } from "./iolite-app.ts";

await serve(app, { port: PORT });
