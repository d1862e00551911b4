"use strict";
const require_libraries_actions_core = require("../libraries/actions-core.js");
exports.debug = require_libraries_actions_core.debug;
exports.error = require_libraries_actions_core.error;
exports.exportVariable = require_libraries_actions_core.exportVariable;
exports.saveState = require_libraries_actions_core.saveState;
exports.setOutput = require_libraries_actions_core.setOutput;
exports.warning = require_libraries_actions_core.warning;
