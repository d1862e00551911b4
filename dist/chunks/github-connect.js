"use strict";
const require_core = require("../core.js");
const require_libraries_valibot = require("../libraries/valibot.js");
const require_libraries_actions_github = require("../libraries/actions-github.js");
let node_timers_promises = require("node:timers/promises");
var ApiError = class extends require_core.ZervError {
	status;
	kind;
	constructor(message, status, kind) {
		super(message);
		this.status = status;
		this.kind = kind;
	}
};
const RULESET = /\brule(s|set)?\b|protected|restricted/i;
const RULESET_FIX = "Exclude the ref from that ruleset (lock branches end in -branch-deploy-lock), or let the token's App bypass it.";
const MEANINGFUL = [
	403,
	404,
	409,
	422
];
const NOT_WHOLE = "the reply was cut off or is not JSON";
function saidIn(data) {
	if (data instanceof Error) return require_core.printable(require_core.messageOf(data));
	if (!require_core.isRecord(data)) return require_core.printable(typeof data === "string" ? data : "").slice(0, 200);
	const errors = Array.isArray(data.errors) ? data.errors : [];
	const parts = [data.message, ...errors.map((error) => require_core.isRecord(error) ? error.message ?? error.code : error)];
	return require_core.printable(parts.filter((part) => typeof part === "string").join("; ")).slice(0, 500);
}
function couldNot({ doing }, status, said) {
	return `Could not ${doing} (${status ? `HTTP ${status}` : "no answer"}: ${said}).`;
}
function failure(purpose, status, said) {
	return new ApiError(`${couldNot(purpose, status, said)} GitHub's API is failing or out of reach. Run the job again.`, status, "failed");
}
function explain({ status, data }, purpose) {
	const said = saidIn(data);
	const error = (kind, fix) => new ApiError(`${couldNot(purpose, status, said)} ${fix}`, status, kind);
	if (!status || status >= 500) return failure(purpose, status, said);
	if (MEANINGFUL.includes(status) && !require_core.isRecord(data)) return failure(purpose, status, said || "the reply was cut off or is not JSON");
	if (status === 401) return error("refused", "The token is invalid or has expired. Check the token input.");
	if (RULESET.test(said)) return error("refused", `A ruleset or protection rule forbids it. ${RULESET_FIX}`);
	if (/Reference update failed/i.test(said)) return error("conflict", `A ruleset may forbid it. ${RULESET_FIX}`);
	if (status === 409 || status === 422) return error("conflict", "Mend what GitHub names, then run the job again.");
	return error("refused", `The token needs ${purpose.needs}: grant it under permissions: in the workflow. Runs from forks and Dependabot get a read-only token.`);
}
function rateLimitWait({ status, headers, data }, now) {
	if (status !== 403 && status !== 429) return void 0;
	const after = Number(headers["retry-after"]);
	if (after >= 0) return after * 1e3;
	const reset = Number(headers["x-ratelimit-reset"]) * 1e3;
	if (String(headers["x-ratelimit-remaining"]) === "0" && reset) return Math.max(1e3, reset - now);
	return status === 429 || /rate limit/i.test(saidIn(data)) ? 6e4 : void 0;
}
function fromGraphql(response) {
	const { status, data } = response;
	if (status !== 200 || !require_core.isRecord(data)) return response;
	if (!data.errors) return {
		...response,
		data: data.data ?? null
	};
	const errors = JSON.stringify(data.errors);
	if (errors.includes("RATE_LIMIT")) return {
		...response,
		status: 429
	};
	if (/FORBIDDEN|INSUFFICIENT_SCOPES|not accessible/.test(errors)) return {
		...response,
		status: 403
	};
	return {
		...response,
		status: /UNPROCESSABLE|NOT_FOUND/.test(errors) || RULESET.test(saidIn(data)) ? 422 : 500
	};
}
const WRITES_PER_MINUTE = 80;
const WINDOW_MS = 61e3;
var Pace = class {
	starts = [];
	book(now) {
		const oldest = this.starts.length < 80 ? void 0 : this.starts.shift();
		const start = oldest === void 0 ? now : Math.max(now, oldest + WINDOW_MS);
		this.starts.push(start);
		return start - now;
	}
};
const ATTEMPTS = 5;
const REQUEST_TIMEOUT_MS = 2e4;
const SHORTEST_TIMEOUT_MS = 5e3;
const NOTICEABLE_WAIT_MS = 5e3;
const SLOWEST_UPLOAD_BYTES_PER_MS = 200;
var Client = class {
	connection;
	nodeId;
	deadline;
	patience;
	pace = new Pace();
	constructor(connection) {
		this.connection = connection;
		this.nodeId = connection.repositoryId;
		this.deadline = connection.deadline;
		this.patience = connection.deadline - connection.clock.now();
	}
	renewDeadline() {
		this.deadline = this.clock.now() + this.patience;
	}
	get clock() {
		return this.connection.clock;
	}
	get repository() {
		return this.connection.repository;
	}
	async repositoryId() {
		const reply = require_libraries_valibot.object({ node_id: require_libraries_valibot.string() });
		this.nodeId ??= (await this.get({
			path: "",
			reply,
			doing: "read the repository",
			needs: "`contents: read`"
		})).node_id;
		return this.nodeId;
	}
	async get(call) {
		return (await this.send({
			method: "GET",
			url: this.urlOf(call.path)
		}, call, 5)).value;
	}
	async find(call) {
		try {
			return await this.get(call);
		} catch (error) {
			if (error instanceof ApiError && error.kind === "refused" && error.status === 404) return void 0;
			throw error;
		}
	}
	async list(call) {
		const items = [];
		for await (const page of this.pages(call)) items.push(...page);
		return items;
	}
	async *pages(call) {
		const first = this.urlOf(`${call.path}${call.path.includes("?") ? "&" : "?"}per_page=100`);
		for (let page = 1;; page++) {
			const url = page > 1 ? `${first}&page=${page}` : first;
			const { value, headers } = await this.send({
				method: "GET",
				url
			}, call, 5);
			yield value;
			if (!String(headers.link).includes("rel=\"next\"")) return;
		}
	}
	write(call) {
		return this.change({
			method: call.method,
			url: this.urlOf(call.path),
			body: call.body
		}, call);
	}
	upload(call) {
		return this.change({
			method: "POST",
			url: call.url,
			body: call.file
		}, call);
	}
	mutate(call) {
		const body = {
			query: call.query,
			variables: call.variables
		};
		return this.change({
			method: "POST",
			url: this.connection.graphqlUrl,
			body
		}, call);
	}
	async backOff(attempt, attempts = 1e400) {
		if (attempt >= attempts) return false;
		return this.pause(250 * 2 ** Math.min(attempt - 1, 4) * (.75 + this.clock.random() / 2));
	}
	async pause(milliseconds) {
		if (this.clock.now() + milliseconds > this.deadline) return false;
		await this.clock.sleep(milliseconds);
		return true;
	}
	urlOf(path) {
		return `${this.connection.apiUrl}/repos/${this.connection.repository}${path && `/${path}`}`;
	}
	async change(request, call) {
		const { retry } = call;
		if (typeof retry === "string") return (await this.send(request, call, retry === "repeat" ? 5 : 1)).value;
		for (let attempt = 1;; attempt++) try {
			return (await this.send(request, call, 1)).value;
		} catch (error) {
			if (!(error instanceof ApiError) || error.kind === "refused") throw error;
			const mayRepeat = await this.backOff(attempt, 5);
			const found = await retry();
			if (found !== void 0) return found;
			if (!mayRepeat) throw error;
		}
	}
	async send(request, call, attempts) {
		for (let attempt = 1;; attempt++) {
			const result = check(await this.exchange(request, call), call);
			if (!(result instanceof ApiError)) return result;
			if (result.kind !== "failed" || !await this.backOff(attempt, attempts)) throw result;
		}
	}
	async exchange(request, { doing }) {
		const { log, graphqlUrl } = this.connection;
		for (let attempt = 1;; attempt++) {
			if (request.method !== "GET") await this.keepPace();
			const raw = await this.transmit(request);
			const response = request.url === graphqlUrl ? fromGraphql(raw) : raw;
			const wait = rateLimitWait(response, this.clock.now());
			if (wait === void 0) return response;
			const seconds = Math.ceil(wait / 1e3);
			if (attempt >= 5 || this.clock.now() + wait > this.deadline) throw new ApiError(`Could not ${doing}: GitHub's rate limit is used up for another ${seconds} s. Run the job again then, or use an App token, which has a limit of its own.`, response.status, "refused");
			log.info(`GitHub's rate limit was hit; waiting ${seconds} s.`);
			await this.pause(wait);
		}
	}
	async keepPace() {
		const wait = this.pace.book(this.clock.now());
		if (!wait) return;
		if (wait >= NOTICEABLE_WAIT_MS) this.connection.log.info(`GitHub takes ${80} writes a minute; waiting ${Math.ceil(wait / 1e3)} s.`);
		this.deadline += wait;
		await this.clock.sleep(wait);
	}
	async transmit(request) {
		const start = this.clock.now();
		const timeout = Math.max(SHORTEST_TIMEOUT_MS, Math.min(REQUEST_TIMEOUT_MS, this.deadline - start));
		if (!(request.body instanceof Blob)) return this.connection.transport(request, timeout);
		const response = await this.connection.transport(request, timeout + request.body.size / SLOWEST_UPLOAD_BYTES_PER_MS);
		this.deadline += this.clock.now() - start;
		return response;
	}
};
function check(response, call) {
	const { status, headers, data } = response;
	if (status < 200 || status >= 300) return explain(response, call);
	const isJson = Array.isArray(data) || Object.prototype.toString.call(data) === "[object Object]";
	if (status !== 204 && !isJson) return failure(call, status, NOT_WHOLE);
	const parsed = require_libraries_valibot.safeParse(call.reply, status === 204 ? void 0 : data, { abortEarly: true });
	if (parsed.success) return {
		value: parsed.output,
		headers
	};
	const field = require_libraries_valibot.getDotPath(parsed.issues[0]);
	return failure(call, status, field ? `the reply has no valid ${field}` : "the reply has an unexpected shape");
}
const Sha = require_libraries_valibot.pipe(require_libraries_valibot.string(), require_libraries_valibot.regex(/^(?!0+$)([0-9a-f]{40}|[0-9a-f]{64})$/));
const Written = require_libraries_valibot.object({ sha: Sha });
const GitObject = require_libraries_valibot.object({
	type: require_libraries_valibot.string(),
	sha: Sha
});
const NoContent = require_libraries_valibot.undefined_();
const READ = "`contents: read`";
const WRITE = "`contents: write`";
const ABSENT = Symbol("absent");
const Ref = require_libraries_valibot.object({
	ref: require_libraries_valibot.string(),
	object: GitObject
});
const Updated = require_libraries_valibot.object({ updateRefs: require_libraries_valibot.object({ clientMutationId: require_libraries_valibot.nullable(require_libraries_valibot.string()) }) });
const UPDATE_REFS = "mutation($input: UpdateRefsInput!) { updateRefs(input: $input) { clientMutationId } }";
function encodePath(path) {
	return path.split("/").map(encodeURIComponent).join("/");
}
function describe(changes) {
	const verbOf = ({ before, after }) => before === ABSENT ? "create" : after === ABSENT ? "delete" : "move";
	return [...changes.slice(0, 1).map((change) => `${verbOf(change)} ${require_core.quote(change.name)}`), ...changes.length > 1 ? [`write ${changes.length - 1} more refs`] : []].join(" and ");
}
function commonPrefix(names) {
	let prefix = "";
	for (const character of names[0] ?? "") {
		if (!names.every((name) => name.startsWith(prefix + character))) break;
		prefix += character;
	}
	return prefix;
}
var Refs = class {
	client;
	constructor(client) {
		this.client = client;
	}
	async read(name) {
		const path = `git/ref/${encodePath(name)}`;
		return (await this.client.find({
			path,
			reply: Ref,
			doing: `read ${require_core.quote(name)}`,
			needs: READ
		}))?.object;
	}
	async list(prefix) {
		const path = `git/matching-refs/${encodePath(prefix.replace(/\/$/, ""))}`;
		const refs = await this.client.get({
			path,
			reply: require_libraries_valibot.array(Ref),
			doing: `list ${require_core.quote(prefix)}`,
			needs: READ
		});
		return new Map(refs.flatMap(({ ref, object }) => ref.startsWith(`refs/${prefix}`) ? [[ref.slice(5), object]] : []));
	}
	swap(name, before, after, needs = WRITE) {
		return this.swapAll([{
			name,
			before: before ?? ABSENT,
			after
		}], needs);
	}
	async swapAll(changes, needs = WRITE) {
		if (!changes.length) return true;
		for (const { name, before, after } of changes) if ([before, after].some((value) => value !== ABSENT && !require_libraries_valibot.is(Sha, value))) throw new Error(`A change of ${require_core.quote(name)} lacks a SHA.`);
		const purpose = {
			doing: describe(changes),
			needs
		};
		for (let attempt = 1;; attempt++) try {
			await this.write(changes, purpose);
			return true;
		} catch (error) {
			if (!(error instanceof ApiError) || error.kind === "refused") throw error;
			const now = await this.readAll(changes.map(({ name }) => name));
			const areAt = (side) => changes.every((change) => (now.get(change.name)?.sha ?? ABSENT) === change[side]);
			if (!areAt("before")) return areAt("after");
			if (!await this.client.backOff(attempt, 5)) throw error;
		}
	}
	async readAll(names) {
		const found = new Map();
		for (const namespace of new Set(names.map((name) => name.split("/", 1).join()))) {
			const group = names.filter((name) => name.startsWith(`${namespace}/`));
			const prefix = commonPrefix(group);
			const listed = group.length > 1 ? await this.list(prefix) : new Map([[prefix, await this.read(prefix)]]);
			for (const name of group) found.set(name, listed.get(name));
		}
		return found;
	}
	async write(changes, purpose) {
		const [only, ...others] = changes;
		if (only?.before === ABSENT && only.after !== ABSENT && !others.length) {
			const body = {
				ref: `refs/${only.name}`,
				sha: only.after
			};
			await this.client.write({
				method: "POST",
				path: "git/refs",
				body,
				reply: Ref,
				retry: "never",
				...purpose
			});
			return;
		}
		const known = changes.flatMap(({ before, after }) => [before, after]).find((value) => typeof value === "string");
		const oid = (value) => value === ABSENT ? "0".repeat(known?.length ?? 40) : value;
		const refUpdates = changes.map(({ name, before, after }) => ({
			name: `refs/${name}`,
			beforeOid: oid(before),
			afterOid: oid(after),
			force: true
		}));
		const input = {
			repositoryId: await this.client.repositoryId(),
			refUpdates
		};
		await this.client.mutate({
			query: UPDATE_REFS,
			variables: { input },
			reply: Updated,
			retry: "never",
			...purpose
		});
	}
};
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
	return new Client({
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
Object.defineProperty(exports, "ABSENT", {
	enumerable: true,
	get: function() {
		return ABSENT;
	}
});
Object.defineProperty(exports, "ApiError", {
	enumerable: true,
	get: function() {
		return ApiError;
	}
});
Object.defineProperty(exports, "GitObject", {
	enumerable: true,
	get: function() {
		return GitObject;
	}
});
Object.defineProperty(exports, "NoContent", {
	enumerable: true,
	get: function() {
		return NoContent;
	}
});
Object.defineProperty(exports, "READ", {
	enumerable: true,
	get: function() {
		return READ;
	}
});
Object.defineProperty(exports, "Refs", {
	enumerable: true,
	get: function() {
		return Refs;
	}
});
Object.defineProperty(exports, "Sha", {
	enumerable: true,
	get: function() {
		return Sha;
	}
});
Object.defineProperty(exports, "WRITE", {
	enumerable: true,
	get: function() {
		return WRITE;
	}
});
Object.defineProperty(exports, "Written", {
	enumerable: true,
	get: function() {
		return Written;
	}
});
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
Object.defineProperty(exports, "encodePath", {
	enumerable: true,
	get: function() {
		return encodePath;
	}
});
