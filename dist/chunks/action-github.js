"use strict";
const require_connect = require("./github-connect.js");
const require_core = require("../core.js");
const require_action_core = require("../action-core.js");
const PATIENCE_SECONDS = 120;
const GRACE_SECONDS = 5;
function openClient({ event, log }, waitSeconds = 0) {
	return require_connect.connect(require_action_core.required("token", require_action_core.inputText("token")), event, waitSeconds ? waitSeconds + GRACE_SECONDS : PATIENCE_SECONDS, log);
}
function repositoryUrl(client) {
	return `${require_core.serverUrl(process.env)}/${client.repository}`;
}
Object.defineProperty(exports, "openClient", {
	enumerable: true,
	get: function() {
		return openClient;
	}
});
Object.defineProperty(exports, "repositoryUrl", {
	enumerable: true,
	get: function() {
		return repositoryUrl;
	}
});
