import { serve } from "iolite";
import { app } from "./app.ts";

const server = await serve(app, { port: Number(process.env.PORT || 8000) });
console.log(`The bookshop is open at ${server.url}/books`);
