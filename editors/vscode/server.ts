import { version } from "./package.json";
import { serve } from "../../packages/language-server/server.js";

serve(version);
