#!/usr/bin/env node
"use strict";
const require_cli_core = require("./cli-core.js");
require_cli_core.run(process.argv.slice(2), "0.1.0");
