// What needs the manual of built-in methods. It is a bundle of its own, so that running a program does not load it.
export { serve } from "../language-server/server.js";
export { helpOn } from "../language-service/help.js";
