"use strict";
const require_action_core = require("./action-core.js");
require_action_core.run();
