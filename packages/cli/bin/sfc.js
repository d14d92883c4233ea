#!/usr/bin/env node
// CommonJS, because starting Node's ES module loader would take longer than a small program does.
"use strict";

const words = process.argv.slice(2);
// The large thread is started on this file too, with an argument that no command line can hold.
require("../../../dist/load.cjs")
  .loadBundle(words[0] === "\0" ? "thread" : "cli")
  .main(words);
