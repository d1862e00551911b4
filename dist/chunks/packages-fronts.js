"use strict";
const require_core = require("../core.js");
async function runFlow(given, host) {
	return given.package === void 0 ? require_core.runFlow(given, host) : (await Promise.resolve().then(() => require("./packages-versions.js")).then((n) => n.versions_exports)).packageFlow(given, host);
}
async function runManual(given, host) {
	return given.package === void 0 ? require_core.runManual(given, host) : (await Promise.resolve().then(() => require("./packages-versions.js")).then((n) => n.versions_exports)).packageManual(given, host);
}
async function runNext(given, host) {
	return given.package === void 0 ? (await Promise.resolve().then(() => require("./release-next.js")).then((n) => n.next_exports)).runNext(given, host) : (await Promise.resolve().then(() => require("./packages-next.js")).then((n) => n.next_exports)).packageNext(given, host);
}
function namesOne({ packages = [] }) {
	return packages.length === 1 && !/^all$|\*/.test(packages[0] ?? "");
}
Object.defineProperty(exports, "namesOne", {
	enumerable: true,
	get: function() {
		return namesOne;
	}
});
Object.defineProperty(exports, "runFlow", {
	enumerable: true,
	get: function() {
		return runFlow;
	}
});
Object.defineProperty(exports, "runManual", {
	enumerable: true,
	get: function() {
		return runManual;
	}
});
Object.defineProperty(exports, "runNext", {
	enumerable: true,
	get: function() {
		return runNext;
	}
});
