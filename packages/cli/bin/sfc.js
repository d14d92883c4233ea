#!/usr/bin/env node
// CommonJS, because starting Node's ES module loader would take longer than a small program does.
"use strict";

require("../../../dist/load.cjs").start(process.argv.slice(2));
