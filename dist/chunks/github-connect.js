"use strict";
let node_timers_promises = require("node:timers/promises");
const require_libraries_actions_github = require("../libraries/actions-github.js");
const require_core = require("../core.js");
const require_refs = require("./github-refs.js");
function octokitTransport(token) {
	const { request } = new require_libraries_actions_github.GitHub(token ? require_libraries_actions_github.getOctokitOptions(token) : {});
	return async ({ method, url, body }, timeoutMs) => {
		const headers = body instanceof Blob ? { "content-type": body.type || "application/octet-stream" } : {};
		const signal = AbortSignal.timeout(Math.ceil(timeoutMs));
		try {
			return await request({
				method,
				url,
				headers,
				data: body,
				request: { signal }
			});
		} catch (error) {
			return error.response ?? {
				status: 0,
				headers: {},
				data: error
			};
		}
	};
}
function connectTo(remote, seconds, log) {
	const apiUrl = remote.apiUrl.replace(/\/$/, "");
	return new require_refs.Client({
		transport: octokitTransport(remote.token),
		clock: {
			now: Date.now,
			sleep: node_timers_promises.setTimeout,
			random: Math.random
		},
		log,
		apiUrl,
		graphqlUrl: remote.graphqlUrl || `${apiUrl.replace(/\/v3$/, "")}/graphql`,
		repository: remote.repository,
		repositoryId: remote.repositoryId,
		deadline: Date.now() + seconds * 1e3
	});
}
function connect(token, event, seconds, log) {
	const { GITHUB_API_URL, GITHUB_GRAPHQL_URL: graphqlUrl, GITHUB_REPOSITORY: repository } = process.env;
	if (!repository) throw new require_core.ZervError("GITHUB_REPOSITORY is not set. Run this command in a workflow.");
	return connectTo({
		token,
		apiUrl: GITHUB_API_URL || "https://api.github.com",
		graphqlUrl,
		repository,
		repositoryId: event.payload.repository?.node_id
	}, seconds, log);
}
Object.defineProperty(exports, "connect", {
	enumerable: true,
	get: function() {
		return connect;
	}
});
Object.defineProperty(exports, "connectTo", {
	enumerable: true,
	get: function() {
		return connectTo;
	}
});
