#!/usr/bin/env node
// CommonJS, because starting Node's ES module loader would take longer than a small program does.
"use strict";

require("../../../dist/load.cjs").loadBundle("cli").main(process.argv.slice(2));
