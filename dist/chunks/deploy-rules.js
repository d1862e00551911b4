"use strict";
const require_core = require("../core.js");
const require_action_core = require("../action-core.js");
const require_maps = require("./base-maps.js");
const require_libraries_valibot = require("../libraries/valibot.js");
const require_connect = require("./github-connect.js");
const require_pulls = require("./github-pulls.js");
const require_patterns = require("./base-patterns.js");
let node_crypto = require("node:crypto");
const Review = require_libraries_valibot.object({
	user: require_libraries_valibot.nullable(require_libraries_valibot.object({ login: require_libraries_valibot.string() })),
	state: require_libraries_valibot.string(),
	commit_id: require_libraries_valibot.nullish(require_libraries_valibot.string()),
	author_association: require_libraries_valibot.optional(require_libraries_valibot.string())
});
const NEEDS = "`pull-requests: read`";
function isInsider(association) {
	return /^(OWNER|MEMBER|COLLABORATOR)$/.test(association ?? "");
}
async function counts(client, login, review) {
	if (isInsider(review.author_association)) return true;
	const path = `collaborators/${encodeURIComponent(login)}/permission`;
	const reply = require_libraries_valibot.object({ permission: require_libraries_valibot.string() });
	const found = await client.find({
		path,
		reply,
		doing: "check a reviewer's access",
		needs: NEEDS
	});
	return found?.permission === "write" || found?.permission === "admin";
}
async function isApproved(client, { number, head }) {
	const doing = `read the reviews of pull request #${number}`;
	const reviews = await client.list({
		path: `pulls/${number}/reviews`,
		reply: require_libraries_valibot.array(Review),
		doing,
		needs: NEEDS
	});
	const lastWords = new Map();
	for (const review of reviews) if (review.user && !["COMMENTED", "PENDING"].includes(review.state)) lastWords.set(review.user.login, review);
	let hasApproval = false;
	for (const [login, review] of lastWords) {
		if (review.state === "CHANGES_REQUESTED" && await counts(client, login, review)) return false;
		hasApproval ||= review.state === "APPROVED" && review.commit_id === head && await counts(client, login, review);
	}
	return hasApproval;
}
const Comment = require_libraries_valibot.object({
	id: require_libraries_valibot.number(),
	body: require_libraries_valibot.optional(require_libraries_valibot.string(), ""),
	user: require_libraries_valibot.nullish(require_libraries_valibot.object({
		login: require_libraries_valibot.optional(require_libraries_valibot.string()),
		type: require_libraries_valibot.optional(require_libraries_valibot.string())
	})),
	author_association: require_libraries_valibot.optional(require_libraries_valibot.string())
});
const PURPOSE = {
	doing: "comment on the pull request",
	needs: "`pull-requests: write`"
};
function isFromUs({ user, author_association: association }) {
	return !user || user.type === "Bot" || user.login?.endsWith("[bot]") || isInsider(association);
}
async function findComments(client, number, marker) {
	return (await client.list({
		path: `issues/${number}/comments`,
		reply: require_libraries_valibot.array(Comment),
		...PURPOSE
	})).filter((comment) => comment.body.startsWith(marker) && isFromUs(comment));
}
async function addComment(client, number, marker, body) {
	const retry = async () => (await findComments(client, number, marker))[0];
	const path = `issues/${number}/comments`;
	await client.write({
		method: "POST",
		path,
		body: { body },
		reply: Comment,
		retry,
		...PURPOSE
	});
}
async function editComment(client, comment, body) {
	const path = `issues/comments/${comment.id}`;
	await client.write({
		method: "PATCH",
		path,
		body: { body },
		reply: Comment,
		retry: "repeat",
		...PURPOSE
	});
}
async function deleteComment(client, { id }) {
	const path = `issues/comments/${id}`;
	await client.write({
		method: "DELETE",
		path,
		reply: require_connect.NoContent,
		retry: "never",
		...PURPOSE
	});
}
const READ_RUNS = "`actions: read`";
const WorkflowRun = require_libraries_valibot.object({
	status: require_libraries_valibot.nullable(require_libraries_valibot.string()),
	run_attempt: require_libraries_valibot.optional(require_libraries_valibot.number()),
	path: require_libraries_valibot.optional(require_libraries_valibot.string())
});
function readRun(client, id) {
	return client.get({
		path: `actions/runs/${id}`,
		reply: WorkflowRun,
		doing: `check run ${id}`,
		needs: READ_RUNS
	});
}
function hasEnded(latest, attempt) {
	const ahead = (latest.run_attempt ?? attempt) - attempt;
	return ahead > 0 || ahead === 0 && latest.status === "completed";
}
async function hasCancelledJob(client, id) {
	const reply = require_libraries_valibot.object({ jobs: require_libraries_valibot.array(require_libraries_valibot.object({ conclusion: require_libraries_valibot.nullable(require_libraries_valibot.string()) })) });
	const call = {
		path: `actions/runs/${id}/jobs`,
		reply,
		doing: `list the jobs of run ${id}`,
		needs: READ_RUNS
	};
	for await (const { jobs } of client.pages(call)) if (jobs.some(({ conclusion }) => conclusion === "cancelled")) return true;
	return false;
}
function workflowFile(path) {
	return /\.github\/workflows\/([^/]+?\.ya?ml)(@|$)/.exec(path ?? "")?.[1];
}
async function dispatch(client, workflow, branch) {
	await client.write({
		method: "POST",
		path: `actions/workflows/${encodeURIComponent(workflow)}/dispatches`,
		body: { ref: branch },
		reply: require_libraries_valibot.optional(require_libraries_valibot.object({})),
		retry: "repeat",
		doing: `start ${require_core.quote(workflow)} on ${require_core.quote(branch)}`,
		needs: "`actions: write`"
	});
}
const Comparison = require_libraries_valibot.object({ status: require_libraries_valibot.picklist([
	"ahead",
	"behind",
	"identical",
	"diverged"
]) });
async function orElse(answer, fallback) {
	try {
		return await answer;
	} catch (error) {
		if (error instanceof require_connect.ApiError) return fallback;
		throw error;
	}
}
var Lookups = class {
	client;
	event;
	heads;
	mainName;
	allPulls;
	pulls = new Map();
	runs = new Map();
	cancellations = new Map();
	comparisons = new Map();
	constructor(client, event) {
		this.client = client;
		this.event = event;
	}
	forget() {
		this.forgetBranches();
		this.pulls.clear();
		this.runs.clear();
		this.cancellations.clear();
	}
	forgetBranches() {
		this.heads = void 0;
	}
	async branches() {
		if (!this.heads) {
			const refs = await new require_connect.Refs(this.client).list("heads/");
			this.heads = new Map([...refs].map(([ref, { sha }]) => [ref.slice(6), sha]));
		}
		return this.heads;
	}
	async defaultBranch() {
		return this.mainName ??= await require_pulls.defaultBranch(this.client, this.event);
	}
	async tip() {
		return (await this.branches()).get(await this.defaultBranch());
	}
	pull(number) {
		return require_maps.once(this.pulls, number, () => require_pulls.readPull(this.client, number));
	}
	forgetPull(number) {
		this.pulls.delete(number);
	}
	freshPull(number) {
		this.forgetPull(number);
		return this.pull(number);
	}
	async openPulls(branch) {
		if (branch === void 0 && this.allPulls) return this.allPulls;
		const found = await require_pulls.openPulls(this.client, branch);
		if (branch === void 0) this.allPulls = found;
		for (const pull of found) this.pulls.set(pull.number, Promise.resolve(pull));
		return found;
	}
	run(id) {
		return require_maps.once(this.runs, id, () => readRun(this.client, id));
	}
	hasCancelledJob(id) {
		return require_maps.once(this.cancellations, id, () => hasCancelledJob(this.client, id));
	}
	async isWithin(commit, newer) {
		if (commit === newer) return true;
		const path = `compare/${commit}...${newer}?per_page=1`;
		const found = await require_maps.once(this.comparisons, path, () => this.client.find({
			path,
			reply: Comparison,
			doing: "compare two commits",
			needs: require_connect.READ
		}));
		return found && (found.status === "ahead" || found.status === "identical");
	}
};
const LOCK_SUFFIX = "-branch-deploy-lock";
function nameOf(prefix, environment, service = "") {
	const key = prefix + environment + (service && `-${service}`);
	return {
		prefix,
		environment,
		service,
		key,
		branch: key.replace(/\s/g, "-") + LOCK_SUFFIX
	};
}
const GLOBAL = nameOf("", "global");
function fold(name) {
	return name.toLowerCase().replace(/["']/g, "").replace(/\s/g, "-");
}
function isSameName(a, b) {
	return a === b || fold(a) === fold(b);
}
function includesName(names, name) {
	return names.some((other) => isSameName(other, name));
}
function isGlobal({ key }) {
	return isSameName(key, GLOBAL.key);
}
function within({ prefix, environment }, service = "") {
	return nameOf(prefix, environment, service);
}
function unquoted(name) {
	return name.replace(/^(["'])(.*)\1$/, "$2");
}
const LONGEST_KEY = 200;
function lockName(prefix, environment, service = "") {
	const name = nameOf(unquoted(prefix), unquoted(environment), unquoted(service));
	if (isSameName(environment, GLOBAL.key) || isGlobal(name)) throw new require_core.ZervError("'global' is the name of the lock that blocks everything. Give the environment another name, or give lock an owner to freeze all environments.");
	if (!fold(environment) || name.key.length > LONGEST_KEY || !require_core.isValidRefName(name.branch)) throw new require_core.ZervError(`The environment ${require_core.quote(name.key)} cannot be part of a branch name. Use up to ${LONGEST_KEY} letters, digits, -, _ and /.`);
	return name;
}
function environmentsIn({ prefix, labelPrefix, environments, services }) {
	const seen = new Map();
	const named = (environment, service) => {
		const name = lockName(prefix, environment, service);
		const other = seen.get(fold(name.key));
		if (other !== void 0) throw new require_core.ZervError(`${require_core.quote(other)} and ${require_core.quote(name.key)} would share one lock or label. Rename one of them.`);
		seen.set(fold(name.key), name.key);
		return name;
	};
	return environments.map((environment) => ({
		name: lockName(prefix, environment),
		label: labelPrefix + unquoted(environment),
		locks: (services.length ? services : [""]).map((service) => named(environment, service))
	}));
}
function ownerId(owner) {
	if (owner.kind === "pull") return `refs/pull/${owner.number}/merge`;
	return owner.kind === "run" ? `run/${owner.run}/${owner.attempt}/${owner.job}` : owner.name;
}
function ownerFromId(id) {
	const number = /^refs\/pull\/(\d+)\/merge$/.exec(id)?.[1];
	return number ? {
		kind: "pull",
		number: Number(number)
	} : {
		kind: "name",
		name: id
	};
}
function namedOwner(name) {
	if (/[,:\r\n]/.test(name)) throw new require_core.ZervError(`The owner ${require_core.quote(name)} has a comma, colon or line end. Leave it out.`);
	return ownerFromId(name);
}
function isSameOwner(a, b) {
	if (a.kind === "run" && b.kind === "run") return a.token === b.token;
	return a.kind === b.kind && ownerId(a) === ownerId(b);
}
function describe({ lock, why, isStale }, label, literal) {
	const { name, file } = lock;
	const owner = isGlobal(name) ? void 0 : file?.owner;
	const author = typeof file?.fields.created_by === "string" ? file.fields.created_by : void 0;
	let who = `a lock of an unknown kind${author ? `, from ${literal(author)}` : ""}`;
	let wayOut = `If nobody needs it, run unlock with force: true, or delete the branch ${literal(name.branch)}.`;
	if (isGlobal(name)) {
		who = `the global lock${file?.owner?.kind === "name" ? ` of ${literal(file.owner.name)}` : ""}`;
		wayOut = file?.owner?.kind === "name" ? `It lasts until those who took it run unlock with environment: global and owner: ${literal(file.owner.name)}.` : `Wait for it to be lifted, which deletes the branch ${literal(name.branch)}.`;
	} else if (owner?.kind === "pull") {
		const shown = owner.label ?? label;
		who = `pull request #${owner.number}`;
		wayOut = `To free it, remove ${shown ? `the label ${literal(shown)}` : "its label"} from #${owner.number} or close it.`;
	} else if (owner?.kind === "run") {
		who = `job ${literal(owner.job)} of run ${owner.run}`;
		wayOut = "It is released when that job ends; wait-seconds waits for it, and unlock with force: true ends it now.";
	} else if (owner) {
		who = literal(owner.name);
		wayOut = `It lasts until those who took it run unlock with owner: ${literal(owner.name)}.`;
	}
	if (isStale) wayOut = "The next run that needs it takes it over, and status with sweep: true releases it now.";
	const remarks = [file?.note, why].flatMap((remark) => remark ? [literal(remark.replace(/\.$/, ""))] : []);
	return {
		holder: isGlobal(name) ? "global" : owner ? ownerId(owner) : author ?? "unknown",
		url: file?.url ?? "",
		since: file?.since,
		statement: `${literal(isGlobal(name) ? "everything" : name.key)} is held by ${who}${remarks.length ? ` (${remarks.join("; ")})` : ""}`,
		wayOut
	};
}
function age(milliseconds) {
	const minutes = Math.max(0, Math.floor(milliseconds / 6e4));
	const [count, unit] = minutes < 120 ? [minutes, "minute"] : minutes < 2880 ? [minutes / 60, "hour"] : [minutes / 1440, "day"];
	return `${Math.floor(count)} ${unit}${Math.floor(count) === 1 ? "" : "s"} ago`;
}
function sinceText(time) {
	return time ? ` since ${time.slice(0, 16).replace("T", " ")} UTC` : "";
}
function sentence({ statement, since, url, wayOut }, now) {
	const ago = since && now !== void 0 ? ` (${age(now - Date.parse(since))})` : "";
	return `${statement}${sinceText(since)}${ago}${url && ` (${url})`}. ${wayOut}`;
}
function heldBy(blocker) {
	return {
		kind: "held",
		...blocker
	};
}
function refused(words) {
	return {
		kind: "refused",
		words
	};
}
function forcedOut(label) {
	return (literal) => `This pull request lost the environment to a forced unlock. To ask for it again, remove the label ${literal(label)} and add it back.`;
}
function explain(obstacle, label, { literal, url, now }) {
	if (obstacle.kind === "held") {
		const holding = describe(obstacle, label, literal);
		return {
			holder: holding.holder,
			url: holding.url,
			reason: sentence(holding, now)
		};
	}
	if (obstacle.kind !== "queued") return {
		holder: "",
		url: "",
		reason: obstacle.words(literal)
	};
	return {
		holder: ownerId({
			kind: "pull",
			number: obstacle.ahead
		}),
		url: `${url}/pull/${obstacle.ahead}`,
		reason: `Pull request #${obstacle.ahead} has waited longer for ${literal(label)}, and goes first.`
	};
}
const NAMESPACE = "zerv/";
function segment(name) {
	return fold(name).replace(/[^a-z0-9_-]/gu, (character) => `=${Buffer.from(character).toString("hex")}`);
}
function folderOf(name) {
	return segment(within(name).key);
}
function recordRef(folder) {
	return `${NAMESPACE}${folder}/record`;
}
function startRef(name, { run, attempt }, source, sha) {
	return `${NAMESPACE}${folderOf(name)}/started/${[
		run,
		attempt,
		source,
		sha,
		segment(name.service)
	].join("+")}`;
}
function parseStart(ref, target) {
	const match = /\/started\/(\d+)\+(\d+)\+(\d+|default|rollback|other)\+([0-9a-f]{40,64})\+(.*)$/.exec(ref);
	if (!match) return void 0;
	const [, run = "", attempt, whose = "", sha = "", service = ""] = match;
	const source = /^\d/.test(whose) ? Number(whose) : whose;
	return {
		ref,
		target,
		run,
		attempt: Number(attempt),
		source,
		sha,
		service
	};
}
function slotOf({ record }, { service }) {
	const folded = fold(service);
	const found = record.slots.find((slot) => slot.service === folded);
	if (found) return found;
	const slot = { service: folded };
	record.slots.push(slot);
	return slot;
}
function startsOf({ starts }, { service }) {
	return starts.filter((start) => start.service === segment(service));
}
function isSameSource(a, b) {
	return (a === "rollback" ? "default" : a) === (b === "rollback" ? "default" : b);
}
function isSameCommit(a, b) {
	return a?.sha === b.sha && isSameSource(a.source, b.source);
}
function surelyRunning(ledger, name) {
	const { running, setback } = slotOf(ledger, name);
	return setback || startsOf(ledger, name).length ? void 0 : running;
}
function runs(ledger, name, { sha, source }) {
	const running = surelyRunning(ledger, name);
	return running !== void 0 && isSameSource(running.source, source) && [running.sha, running.sameAs].includes(sha);
}
function hasFailed(ledger, name, { sha, source }) {
	const { failed = [], running, setback } = slotOf(ledger, name);
	const last = [setback ?? running ?? [], ...startsOf(ledger, name)].flat();
	return failed.includes(sha) && last.every((deployment) => isSameSource(deployment.source, source));
}
function offerOf(slot, commit) {
	return slot.offers?.find((offer) => isSameCommit(offer, commit));
}
function versionOf(slot, commit) {
	return [
		offerOf(slot, commit),
		slot.setback,
		slot.running
	].find((known) => isSameCommit(known, commit))?.version;
}
function orNothing(items) {
	return items?.length ? items : void 0;
}
function noteOffer(slot, offered, { run, attempt }) {
	const { sha, source, version = versionOf(slot, offered) } = offered;
	slot.offers = [...slot.offers?.filter((offer) => !isSameCommit(offer, offered)) ?? [], {
		sha,
		source,
		version,
		run,
		attempt
	}].slice(-4);
}
function noteTurnedAway(slot, run) {
	for (const offer of slot.offers ?? []) if (offer.run === run) offer.run = offer.attempt = void 0;
}
function noteRollback(slot, sha, tip) {
	slot.rolledBackAt = sha === tip ? void 0 : tip;
	if (sha === tip) slot.newest = tip;
}
function noteOutcome(slot, outcome, abandoned) {
	const { sha, source, version, run, at, result } = outcome;
	const deployment = {
		sha,
		source,
		version,
		run,
		at
	};
	if (source === "default") slot.rolledBackAt = void 0;
	const presumed = abandoned.filter((start) => start.source === "default");
	if (source === "default" && (result === "success" || presumed.length)) slot.newest = sha;
	else slot.newest = presumed.toSorted((a, b) => Number(a.run) - Number(b.run)).at(-1)?.sha ?? slot.newest;
	if (result === "success") slot.running = deployment;
	slot.setback = result === "success" ? void 0 : {
		...deployment,
		result
	};
	const failed = slot.failed?.filter((other) => other !== sha || result === "cancelled") ?? [];
	slot.failed = orNothing((result === "failure" ? [...failed, sha] : failed).slice(-4));
	slot.offers = orNothing(slot.offers?.filter((offer) => !isSameCommit(offer, outcome)));
}
function evictionOf(slot, pull) {
	return slot.evicted?.find((eviction) => eviction.pull === pull);
}
function isAfterEviction(slot, pull, run) {
	return Number(run) > Number(evictionOf(slot, pull)?.run);
}
function readmit(slot, pull) {
	slot.evicted = orNothing(slot.evicted?.filter((eviction) => eviction.pull !== pull));
}
function evict(slot, pull, run) {
	readmit(slot, pull);
	slot.evicted = [...slot.evicted ?? [], {
		pull,
		run
	}].slice(-20);
}
function admitted(ledger, names, pull) {
	return names.filter((name) => !evictionOf(slotOf(ledger, name), pull));
}
function servicesOf(names) {
	return names.map(({ service }) => service);
}
function overlaps(some, others) {
	const folded = new Set(some.map(fold));
	return others.some((service) => folded.has(fold(service)));
}
function pipelineFor({ record }, services) {
	return record.pipelines.find((pipeline) => overlaps(pipeline.services, services));
}
function register(ledger, settings, isTip) {
	const found = pipelineFor(ledger, settings.services);
	const isNeeded = settings.handOver || settings.require.length > 0;
	if (!found) {
		if (!isNeeded) return void 0;
		ledger.record.pipelines.push({
			...settings,
			queue: [],
			wakes: []
		});
		return ledger.record.pipelines.at(-1);
	}
	const isOwn = found.workflow === settings.workflow;
	if (isTip && isOwn && !isNeeded) {
		ledger.record.pipelines = ledger.record.pipelines.filter((pipeline) => pipeline !== found);
		return;
	}
	if (isTip && isOwn || settings.handOver && (isTip || !found.handOver)) return Object.assign(found, settings);
	if (isOwn) found.services.push(...settings.services.filter((service) => !includesName(found.services, service)));
	return found;
}
function enqueue({ queue }, waiter) {
	const found = queue.find(({ pull }) => pull === waiter.pull);
	if (found) Object.assign(found, waiter);
	else queue.push(waiter);
}
function dequeue(pipeline, pull) {
	const { length } = pipeline.queue;
	pipeline.queue = pipeline.queue.filter((waiter) => waiter.pull !== pull);
	return pipeline.queue.length < length;
}
function dismiss(pipeline, pull) {
	pipeline.wakes = pipeline.wakes.filter((wake) => wake.source !== pull);
	dequeue(pipeline, pull);
}
function wakeOf({ wakes }, commit) {
	return wakes.find((wake) => isSameCommit(wake, commit));
}
function noteWake(pipeline, wake) {
	pipeline.wakes = [...pipeline.wakes.filter(({ source }) => source !== wake.source), wake].slice(-20);
}
function noteArrival(pipeline, commit) {
	const wake = wakeOf(pipeline, commit);
	const wasAwaited = wake?.at !== void 0;
	if (wake) wake.at = wake.refusal = void 0;
	return wasAwaited;
}
function noteProgress(pipeline, deployed) {
	const isOpen = (wake) => (wake.at ?? wake.refusal) !== void 0 && !isSameCommit(wake, deployed);
	pipeline.wakes = pipeline.wakes.filter(isOpen).map((wake) => ({
		...wake,
		times: 0
	}));
}
function notePlanned(pipeline, tip) {
	if (!pipeline.planned?.includes(tip)) pipeline.planned = [...pipeline.planned ?? [], tip].slice(-6);
}
function noteIdle(pipeline, sha) {
	if (!pipeline.idle?.includes(sha)) pipeline.idle = [...pipeline.idle ?? [], sha].slice(-20);
}
function namesOf(environment, { services }) {
	return services.map((service) => within(environment, service));
}
async function stillWaits({ lookups }, { label }, pull) {
	try {
		return require_pulls.carries(await lookups.pull(pull), label);
	} catch (error) {
		if (!(error instanceof require_connect.ApiError)) throw error;
		return error.status !== 404;
	}
}
async function holdsAll({ locks }, names, number) {
	const held = await locks.ownedBy(names, {
		kind: "pull",
		number
	});
	return new Set(held.map(({ name }) => fold(name.key))).size === names.length;
}
async function waiterAhead(session, pipeline, names, number) {
	const held = servicesOf((await session.locks.ownedBy(names, {
		kind: "pull",
		number
	})).map(({ name }) => name));
	if (held.length && !pipeline.byPackage) return void 0;
	const wanted = servicesOf(names).filter((service) => !held.includes(service));
	for (const { pull, services } of pipeline.queue) {
		if (pull === number) break;
		if (overlaps(services, wanted) && await stillWaits(session, pipeline, pull)) return pull;
	}
}
async function obstacleFor(session, ledger, names, number) {
	const blocker = await session.locks.findBlocker(names, {
		kind: "pull",
		number
	});
	if (blocker) return heldBy(blocker);
	const pipeline = pipelineFor(ledger, servicesOf(names));
	const ahead = pipeline?.handOver ? await waiterAhead(session, pipeline, names, number) : void 0;
	return ahead === void 0 ? void 0 : {
		kind: "queued",
		ahead
	};
}
async function keepPlace(session, pipeline, names, waiter, answer) {
	if (!pipeline.queue.some(({ pull }) => pull === waiter.pull) && answer === "granted") return false;
	if (answer === "granted") session.lookups.forgetBranches();
	if (await holdsAll(session, names, waiter.pull)) return dequeue(pipeline, waiter.pull);
	enqueue(pipeline, {
		...waiter,
		stamp: `${session.run}/${session.attempt}`
	});
	return false;
}
async function strikeOff({ lookups }, { record }, label, number) {
	const pipelines = record.pipelines.filter((pipeline) => isSameName(pipeline.label, label));
	const isQueued = pipelines.some(({ queue }) => queue.some(({ pull }) => pull === number));
	const isEvicted = record.slots.some((slot) => evictionOf(slot, number));
	if ((isQueued || isEvicted) && require_pulls.carries(await lookups.freshPull(number), label)) return false;
	for (const slot of record.slots) readmit(slot, number);
	for (const pipeline of pipelines) dismiss(pipeline, number);
	return isQueued;
}
async function hasGone(session, pipeline, pull) {
	if (await stillWaits(session, pipeline, pull)) return false;
	session.lookups.forgetPull(pull);
	return !await stillWaits(session, pipeline, pull);
}
const READ_ATTEMPTS = 3;
const Contents = require_libraries_valibot.object({ content: require_libraries_valibot.string() });
var Files = class {
	client;
	known = new Map();
	constructor(client) {
		this.client = client;
	}
	async read(commit, file, what) {
		const key = `${commit}:${file}`;
		for (let attempt = 1; !this.known.has(key); attempt++) {
			const path = `contents/${require_connect.encodePath(file)}?ref=${commit}`;
			const found = await this.client.find({
				path,
				reply: Contents,
				doing: `read ${what}`,
				needs: require_connect.READ
			});
			if (found) this.known.set(key, Buffer.from(found.content, "base64").toString());
			else if (!await this.client.backOff(attempt, READ_ATTEMPTS)) break;
		}
		return this.known.get(key);
	}
	async commit({ files, message, parents }, what) {
		const call = {
			method: "POST",
			reply: require_connect.Written,
			retry: "repeat",
			doing: `write ${what}`,
			needs: require_connect.WRITE
		};
		const entries = Object.entries(files).map(([path, content]) => ({
			path,
			mode: "100644",
			type: "blob",
			content
		}));
		const tree = await this.client.write({
			...call,
			path: "git/trees",
			body: { tree: entries }
		});
		const { sha } = await this.client.write({
			...call,
			path: "git/commits",
			body: {
				message,
				tree: tree.sha,
				parents
			}
		});
		for (const { path, content } of entries) this.known.set(`${sha}:${path}`, content);
		return sha;
	}
};
var Liveness = class {
	lookups;
	own;
	labelOf;
	sinceMark = new Map();
	constructor(lookups, own, labelOf) {
		this.lookups = lookups;
		this.own = own;
		this.labelOf = labelOf;
	}
	forget() {
		this.sinceMark.clear();
	}
	judge = async (lock) => {
		const owner = lock.file?.owner;
		if (!owner) return {
			isGone: false,
			why: lock.fault
		};
		if (owner.kind === "name" || isGlobal(lock.name)) return { isGone: false };
		try {
			if (owner.kind === "run") return await this.hasEnded(owner) ? {
				isGone: true,
				why: "Its run has ended."
			} : { isGone: false };
			const pull = await this.pullOf(lock, owner.number);
			if (!pull.isOpen) return {
				isGone: true,
				isFinal: pull.isMerged,
				why: "Its pull request is closed."
			};
			const label = owner.label ?? this.labelOf(lock);
			return label === void 0 || require_pulls.carries(pull, label) ? { isGone: false } : {
				isGone: true,
				why: "Its label is gone."
			};
		} catch (error) {
			if (!(error instanceof require_connect.ApiError)) throw error;
			return {
				isGone: false,
				why: error.message
			};
		}
	};
	pullOf({ file, sha }, number) {
		return file?.isContested ? require_maps.once(this.sinceMark, sha, () => this.lookups.freshPull(number)) : this.lookups.pull(number);
	}
	async hasEnded({ run, attempt }) {
		return run === this.own.run ? attempt < this.own.attempt : hasEnded(await this.lookups.run(run), attempt);
	}
};
const FORMAT$1 = 1;
const NO_PULL = "#/pull/0";
function textOf(value) {
	return typeof value === "string" && value ? value : void 0;
}
function readOwner(id, own) {
	if (!id) return void 0;
	const owner = ownerFromId(id);
	if (own === void 0) return owner;
	if (!require_core.isRecord(own) || own.format !== FORMAT$1) return void 0;
	if (own.kind === "run") {
		const [, run, attempt, job = ""] = /^run\/(\d+)\/(\d+)\/(.*)$/.exec(id) ?? [];
		const token = textOf(own.token);
		return run && token ? {
			kind: "run",
			run,
			attempt: Number(attempt),
			job,
			token
		} : void 0;
	}
	if (own.kind !== void 0 && own.kind !== owner.kind) return void 0;
	return owner.kind === "pull" ? {
		...owner,
		label: textOf(own.label)
	} : owner;
}
function parseLockFile(text) {
	let fields;
	try {
		fields = JSON.parse(text.replace(/^\uFEFF/, ""));
	} catch {
		return;
	}
	if (!require_core.isRecord(fields)) return void 0;
	const reason = textOf(fields.reason) ?? "";
	const [whole = "", id] = /owner:([^,:]*),?/.exec(reason) ?? [];
	const own = require_core.isRecord(fields.zerv) ? fields.zerv : {};
	const url = textOf(fields.link)?.replace(NO_PULL, "");
	const since = Date.parse(textOf(fields.created_at) ?? "");
	return {
		owner: (fields.schema_version ?? 1) === 1 ? readOwner(id?.trim(), fields.zerv) : void 0,
		isContested: own.contested === true,
		since: Number.isNaN(since) ? void 0 : new Date(since).toISOString(),
		url: url && /^https?:\/\/[\w.~:/?#=&%+-]+$/.test(url) ? url : void 0,
		note: textOf(reason.replace(whole, "").trim()),
		environment: textOf(own.environment),
		fields
	};
}
function serialize(fields) {
	return `${JSON.stringify(fields, void 0, 2)}\n`;
}
function lockFileFor(name, claim, time, nonce) {
	const { owner, note, url } = claim;
	return serialize({
		reason: `owner:${ownerId(owner)}${note ? `, ${note}` : ""}`,
		branch: claim.branch,
		created_at: new Date(time).toISOString(),
		created_by: claim.actor,
		sticky: true,
		environment: isGlobal(name) ? null : name.key,
		global: isGlobal(name),
		unlock_command: `.unlock ${isGlobal(name) ? "--global" : name.key}`,
		link: url.includes("/pull/") ? url : url + NO_PULL,
		zerv: {
			format: FORMAT$1,
			nonce,
			kind: owner.kind,
			environment: name.environment,
			service: name.service || void 0,
			label: owner.kind === "pull" ? owner.label : void 0,
			token: owner.kind === "run" ? owner.token : void 0
		}
	});
}
function contestedCopy({ fields }, nonce) {
	const own = require_core.isRecord(fields.zerv) ? fields.zerv : {};
	return serialize({
		...fields,
		zerv: {
			...own,
			format: FORMAT$1,
			nonce,
			contested: true
		}
	});
}
const ROUNDS$2 = 14;
const LAGGING_LISTINGS = 3;
function isOwnedBy(lock, owner) {
	return lock.file?.owner !== void 0 && isSameOwner(lock.file.owner, owner);
}
function pullOwning({ name, file }) {
	return file?.owner?.kind === "pull" && !isGlobal(name) ? file.owner.number : void 0;
}
function isFreeze({ name, file }) {
	return isGlobal(name) || file?.owner?.kind === "name";
}
function isSettled$1({ file }, owner) {
	const recorded = file?.owner?.kind === "pull" ? file.owner.label?.toLowerCase() : void 0;
	return !file?.isContested && (owner.kind !== "pull" || recorded === void 0 || recorded === owner.label?.toLowerCase());
}
function isOfSameRun({ file }, owner) {
	const other = file?.owner;
	return other?.kind === "run" && owner?.kind === "run" && other.run === owner.run && other.attempt === owner.attempt;
}
var Locks = class {
	client;
	store;
	judge;
	constructor(client, store, judge) {
		this.client = client;
		this.store = store;
		this.judge = judge;
	}
	async findBlocker(names, owner) {
		for (const lock of await this.rivals(names, owner)) {
			const { isGone, why } = await this.judge(lock);
			if (!isGone) return {
				lock,
				why
			};
		}
	}
	async ownedBy(names, owner) {
		return (await this.store.named(...names)).filter((lock) => isOwnedBy(lock, owner));
	}
	acquire(names, claim) {
		const { owner } = claim;
		const ousted = [];
		let written = [];
		let isNew = false;
		return this.untilDecided(names, async () => {
			const isListed = await this.awaitListing(written);
			const blocker = await this.findBlocker(names, owner);
			if (blocker) {
				if (!isListed || isFreeze(blocker.lock) && owner.kind === "pull") return {
					blocker,
					ousted
				};
				await this.store.remove(written.splice(0));
				return;
			}
			const own = await this.ownedBy(names, owner);
			const held = own.filter((lock) => isSettled$1(lock, owner));
			const heldKeys = new Set(held.map(({ name }) => fold(name.key)));
			const missing = names.filter(({ key }) => !heldKeys.has(fold(key)));
			const stale = await this.rivals(names, owner);
			if (!missing.length && !stale.length) return {
				held,
				isNew,
				ousted
			};
			const cleared = await this.clear(stale, this.judge);
			if (!Array.isArray(cleared)) return cleared && {
				...cleared,
				ousted
			};
			isNew = true;
			ousted.push(...cleared);
			if (!missing.length) return await this.store.remove(cleared) ? "written" : void 0;
			const unsettled = own.filter((lock) => !isSettled$1(lock, owner));
			written = await this.write([...cleared, ...unsettled], missing, claim) ?? [];
			return written.length ? "written" : void 0;
		});
	}
	seize(name, claim) {
		return this.untilDecided([name], async () => {
			const found = await this.store.named(name);
			const ousted = found.filter((lock) => !isOwnedBy(lock, claim.owner));
			if (found.length && !ousted.length) return {
				held: found,
				isNew: false,
				ousted
			};
			const held = await this.write(found, [name], claim);
			return held && {
				held,
				isNew: true,
				ousted
			};
		});
	}
	release(names, owner, judge = this.judge) {
		return this.untilDecided(names, async () => {
			const locks = await this.ownedBy(names, owner);
			if (!locks.length) return false;
			const cleared = await this.clear(locks, judge);
			if (!Array.isArray(cleared)) return cleared && false;
			return await this.store.remove(cleared) || void 0;
		});
	}
	giveUp(seen) {
		const names = [...new Map(seen.map(({ name }) => [fold(name.key), name])).values()];
		const isAsSeen = (lock) => seen.some(({ sha, file }) => lock.sha === sha || file?.owner !== void 0 && isOwnedBy(lock, file.owner));
		return this.untilDecided(names, async () => {
			const locks = (await this.store.named(...names)).filter(isAsSeen);
			return locks.length > 0 && (await this.store.remove(locks) || void 0);
		});
	}
	async rivals(names, owner) {
		const [first] = names;
		if (!first) return [];
		const global = isGlobal(first) ? [] : await this.store.named(GLOBAL);
		const same = await this.store.named(...names);
		let otherLevel = [];
		if (first.service) otherLevel = await this.store.named(within(first));
		else if (owner?.kind !== "name") otherLevel = await this.store.ofServices(first);
		const rivals = [...otherLevel.filter((lock) => !isOfSameRun(lock, owner)), ...same].filter((lock) => !owner || !isOwnedBy(lock, owner));
		return [
			...global,
			...rivals.filter(isFreeze),
			...rivals.filter((lock) => !isFreeze(lock))
		];
	}
	write(before, names, claim) {
		const [first = GLOBAL] = names;
		const text = lockFileFor(names.length > 1 ? within(first) : first, claim, this.client.clock.now(), (0, node_crypto.randomUUID)());
		return this.store.replace(before, names, text);
	}
	async awaitListing(written) {
		const [first] = written;
		for (let attempt = 1; first; attempt++) {
			if ((await this.store.named(first.name)).some(({ sha }) => sha === first.sha)) return true;
			if (!await this.client.backOff(attempt, LAGGING_LISTINGS)) break;
			this.store.forget();
		}
		return false;
	}
	async clear(locks, judge) {
		const unmarked = [];
		for (const lock of locks) {
			const { isGone, isFinal, why } = await judge(lock);
			if (!isGone) return { blocker: {
				lock,
				why
			} };
			if (pullOwning(lock) !== void 0 && !isFinal && !lock.file?.isContested) unmarked.push(lock);
		}
		const file = unmarked[0]?.file;
		const owner = file?.owner;
		if (!owner) return [...locks];
		const group = locks.filter((lock) => isOwnedBy(lock, owner));
		const names = group.map(({ name }) => name);
		const marked = await this.store.replace(group, names, contestedCopy(file, (0, node_crypto.randomUUID)()));
		return marked && this.clear([...locks.filter((lock) => !group.includes(lock)), ...marked], judge);
	}
	async untilDecided(names, step) {
		for (let round = 1; round <= ROUNDS$2; round++) {
			const result = await step();
			if (result === "written") continue;
			if (result !== void 0) return result;
			if (round > 1 && !await this.client.backOff(round - 1)) break;
		}
		throw new require_core.ZervError(`The lock ${require_core.quote(names[0]?.key)} keeps changing hands. Run the job again.`);
	}
};
function removalOf({ name, sha }) {
	return {
		name: `heads/${name.branch}`,
		before: sha,
		after: require_connect.ABSENT
	};
}
var LockStore = class {
	lookups;
	refs;
	files;
	contents = new Map();
	index;
	constructor(lookups, refs, files) {
		this.lookups = lookups;
		this.refs = refs;
		this.files = files;
	}
	forget() {
		this.lookups.forgetBranches();
	}
	async branches() {
		const all = await this.lookups.branches();
		if (this.index?.of !== all) {
			this.index = {
				of: all,
				branches: new Map()
			};
			for (const [name, sha] of all) {
				if (!name.endsWith("-branch-deploy-lock")) continue;
				const key = fold(name.slice(0, -LOCK_SUFFIX.length));
				require_maps.append(this.index.branches, key, {
					name,
					sha
				});
			}
		}
		return this.index.branches;
	}
	async named(...names) {
		const branches = await this.branches();
		const locks = [];
		for (const name of names) for (const branch of branches.get(fold(name.key)) ?? []) locks.push(await this.open(name, branch));
		return locks;
	}
	async ofServices(environment) {
		const start = `${fold(environment.key)}-`;
		const locks = [];
		for (const [key, branches] of await this.branches()) for (const branch of key.startsWith(start) ? branches : []) {
			const spelt = branch.name.slice(0, -LOCK_SUFFIX.length).replace(/["']/g, "");
			const lock = await this.open(within(environment, spelt.slice(start.length)), branch);
			if (!lock.file || isSameName(lock.file.environment ?? "", environment.environment)) locks.push(lock);
		}
		return locks;
	}
	async open(name, { name: branch, sha }) {
		const contents = this.contents.get(sha) ?? await this.readFile(name, sha);
		if (contents.file) this.contents.set(sha, contents);
		return {
			name: {
				...name,
				branch
			},
			sha,
			...contents
		};
	}
	async replace(before, names, text) {
		const key = names[0]?.key ?? "";
		const parents = [...new Set(before.map(({ sha }) => sha))];
		const commit = {
			files: { "lock.json": text },
			message: `Lock ${key} [skip ci]`,
			parents
		};
		const sha = await this.files.commit(commit, `the lock ${require_core.quote(key)}`);
		const changes = new Map(before.map((lock) => [lock.name.branch, removalOf(lock)]));
		for (const { branch } of names) changes.set(branch, {
			name: `heads/${branch}`,
			before: changes.get(branch)?.before ?? require_connect.ABSENT,
			after: sha
		});
		const file = parseLockFile(text);
		return await this.swap([...changes.values()]) ? names.map((name) => ({
			name,
			sha,
			file
		})) : void 0;
	}
	remove(locks) {
		return this.swap(locks.map(removalOf));
	}
	swap(changes) {
		this.forget();
		return this.refs.swapAll(changes);
	}
	async readFile({ key }, sha) {
		try {
			const text = await this.files.read(sha, "lock.json", `the lock ${require_core.quote(key)}`);
			if (text === void 0) return { fault: "Its branch has no lock.json." };
			const file = parseLockFile(text);
			return file ? { file } : { fault: "Its lock.json is not valid." };
		} catch (error) {
			if (!(error instanceof require_connect.ApiError)) throw error;
			return { fault: error.message };
		}
	}
};
const FORMAT = 1;
const CONDITIONS = [
	"up-to-date",
	"approved",
	"ready"
];
const PullNumber = require_libraries_valibot.pipe(require_libraries_valibot.number(), require_libraries_valibot.integer());
const RunId = require_libraries_valibot.pipe(require_libraries_valibot.string(), require_libraries_valibot.regex(/^\d+$/));
const Source = require_libraries_valibot.union([PullNumber, require_libraries_valibot.picklist([
	"default",
	"rollback",
	"other"
])]);
const COMMIT = {
	sha: require_connect.Sha,
	source: Source,
	version: require_libraries_valibot.optional(require_libraries_valibot.string())
};
const DEPLOYMENT = {
	...COMMIT,
	run: RunId,
	at: require_libraries_valibot.string()
};
const Slot = require_libraries_valibot.object({
	service: require_libraries_valibot.string(),
	running: require_libraries_valibot.optional(require_libraries_valibot.object({
		...DEPLOYMENT,
		sameAs: require_libraries_valibot.optional(require_connect.Sha)
	})),
	setback: require_libraries_valibot.optional(require_libraries_valibot.object({
		...DEPLOYMENT,
		result: require_libraries_valibot.picklist(["failure", "cancelled"])
	})),
	newest: require_libraries_valibot.optional(require_connect.Sha),
	failed: require_libraries_valibot.optional(require_libraries_valibot.array(require_connect.Sha)),
	rolledBackAt: require_libraries_valibot.optional(require_connect.Sha),
	offers: require_libraries_valibot.optional(require_libraries_valibot.array(require_libraries_valibot.object({
		...COMMIT,
		run: require_libraries_valibot.optional(RunId),
		attempt: require_libraries_valibot.optional(require_libraries_valibot.number())
	}))),
	evicted: require_libraries_valibot.optional(require_libraries_valibot.array(require_libraries_valibot.object({
		pull: PullNumber,
		run: RunId
	})))
});
const Waiter = require_libraries_valibot.object({
	pull: PullNumber,
	services: require_libraries_valibot.array(require_libraries_valibot.string()),
	head: require_libraries_valibot.optional(require_connect.Sha),
	stamp: require_libraries_valibot.optional(require_libraries_valibot.string())
});
const Wake = require_libraries_valibot.object({
	source: Source,
	sha: require_connect.Sha,
	times: require_libraries_valibot.number(),
	at: require_libraries_valibot.optional(require_libraries_valibot.number()),
	refusal: require_libraries_valibot.optional(require_libraries_valibot.string())
});
const Pipeline = require_libraries_valibot.object({
	services: require_libraries_valibot.array(require_libraries_valibot.string()),
	byPackage: require_libraries_valibot.boolean(),
	label: require_libraries_valibot.string(),
	allowedBranches: require_libraries_valibot.optional(require_libraries_valibot.array(require_libraries_valibot.string())),
	require: require_libraries_valibot.array(require_libraries_valibot.picklist(CONDITIONS)),
	workflow: require_libraries_valibot.optional(require_libraries_valibot.string()),
	handOver: require_libraries_valibot.boolean(),
	planned: require_libraries_valibot.optional(require_libraries_valibot.array(require_connect.Sha)),
	queue: require_libraries_valibot.array(Waiter),
	wakes: require_libraries_valibot.array(Wake),
	idle: require_libraries_valibot.optional(require_libraries_valibot.array(require_connect.Sha))
});
const EnvironmentRecord = require_libraries_valibot.object({
	format: require_libraries_valibot.literal(1),
	prefix: require_libraries_valibot.string(),
	environment: require_libraries_valibot.string(),
	slots: require_libraries_valibot.array(Slot),
	pipelines: require_libraries_valibot.array(Pipeline)
});
function parseRecord(text) {
	try {
		return require_libraries_valibot.parse(EnvironmentRecord, JSON.parse(text));
	} catch {
		return;
	}
}
function serializeRecord(record) {
	const saysSomething = (slot) => Object.values(slot).some((value) => value !== void 0 && value !== slot.service);
	return `${JSON.stringify({
		...record,
		slots: record.slots.filter(saysSomething)
	})}\n`;
}
const ROUNDS$1 = 16;
const PAUSE_MS = 500;
const LARGEST_RECORD = 1e6;
var Records = class {
	client;
	refs;
	files;
	log;
	onRace;
	listing;
	parsed = new Map();
	unsaved = new Map();
	constructor(client, refs, files, log, onRace) {
		this.client = client;
		this.refs = refs;
		this.files = files;
		this.log = log;
		this.onRace = onRace;
	}
	forget() {
		this.listing = void 0;
	}
	async haveChanged() {
		const before = await this.list();
		this.forget();
		const now = await this.list();
		return now.size !== before.size || [...now].some(([ref, sha]) => before.get(ref) !== sha);
	}
	async environments(isWanted = () => true) {
		const names = [];
		for (const [ref, sha] of await this.list()) {
			const [, folder = ""] = ref.split("/");
			const record = ref === recordRef(folder) && isWanted(folder) ? await this.open(folder, sha) : void 0;
			if (record) names.push(nameOf(record.prefix, record.environment));
		}
		return names;
	}
	async read(given) {
		const name = within(given);
		const folder = folderOf(name);
		const listing = await this.list();
		const sha = listing.get(recordRef(folder));
		const stored = sha === void 0 ? void 0 : await this.open(folder, sha);
		const { prefix, environment } = name;
		return {
			name,
			record: this.unsaved.get(folder) ?? stored ?? {
				format: 1,
				prefix,
				environment,
				slots: [],
				pipelines: []
			},
			starts: [...listing].filter(([ref]) => ref.startsWith(`${NAMESPACE}${folder}/started/`)).flatMap(([ref, target]) => parseStart(ref, target) ?? []),
			sha,
			isUnreadable: sha !== void 0 && !stored
		};
	}
	async update(names, edit) {
		for (let round = 1;; round++) {
			const changed = [];
			const others = [];
			for (const name of names) {
				const ledger = await this.read(name);
				const before = serializeRecord(ledger.record);
				const draft = {
					...ledger,
					record: JSON.parse(before)
				};
				await edit(draft, others);
				if (serializeRecord(draft.record) !== before) changed.push(draft);
			}
			if (!changed.length && !others.length) return true;
			try {
				const stuck = changed.filter(({ name, isUnreadable }) => isUnreadable || this.unsaved.has(folderOf(name)));
				const writable = changed.filter((ledger) => !stuck.includes(ledger));
				this.keepUnsaved(stuck);
				if (stuck.length && !writable.length) return false;
				if (await this.save(writable, others)) return !stuck.length;
				if (round === ROUNDS$1) throw new require_core.ZervError("Other jobs kept writing it first.");
			} catch (error) {
				this.warn(names, error);
				this.keepUnsaved(changed);
				return false;
			}
			await this.client.clock.sleep(this.client.clock.random() * round * PAUSE_MS);
			this.onRace();
		}
	}
	async start(name, ref, target) {
		try {
			if (!(await this.list()).has(ref)) await this.refs.swap(ref, void 0, target);
		} catch (error) {
			this.warn([name], error);
		}
	}
	async save(ledgers, others) {
		const files = Object.fromEntries(ledgers.map(({ name, record }) => [`${folderOf(name)}.json`, serializeRecord(record)]));
		if (Object.values(files).some((text) => Buffer.byteLength(text) > LARGEST_RECORD)) throw new require_core.ZervError(`It would be larger than ${LARGEST_RECORD} bytes. Spread the services over lock prefixes.`);
		const checked = Object.values(files).map(parseRecord);
		if (checked.includes(void 0)) throw new require_core.ZervError("It would hold a commit or run that is not valid.");
		const listing = new Map(await this.list());
		const changes = [...others];
		if (ledgers.length) {
			const after = await this.files.commit({
				files,
				message: "Record deployments",
				parents: []
			}, "the record");
			ledgers.forEach(({ name }, index) => this.parsed.set(`${after}:${folderOf(name)}`, checked[index]));
			changes.unshift(...ledgers.map(({ name, sha }) => ({
				name: recordRef(folderOf(name)),
				before: sha ?? require_connect.ABSENT,
				after
			})));
		}
		this.forget();
		if (!await this.refs.swapAll(changes)) return false;
		for (const { name, after } of changes) if (after === require_connect.ABSENT) listing.delete(name);
		else listing.set(name, after);
		this.listing = listing;
		return true;
	}
	keepUnsaved(ledgers) {
		for (const { name, record } of ledgers) this.unsaved.set(folderOf(name), record);
	}
	warn(names, error) {
		if (!(error instanceof require_core.ZervError)) throw error;
		const keys = names.map((name) => require_core.quote(within(name).key)).join(", ");
		this.log.warn(`The record of ${keys} could not be written, so later runs will know less. ${error.message}`);
	}
	async list() {
		return this.listing ??= new Map([...await this.refs.list(NAMESPACE)].map(([ref, { sha }]) => [ref, sha]));
	}
	async open(folder, sha) {
		const key = `${sha}:${folder}`;
		if (!this.parsed.has(key)) {
			const record = parseRecord(await this.files.read(sha, `${folder}.json`, `the record of ${require_core.quote(folder)}`) ?? "");
			this.parsed.set(key, record);
			if (!record) this.log.warn(`The record at refs/${recordRef(folder)} is damaged or of a later format than ${1}, so of the default branch only its newest commit deploys there. Upgrade this action, or delete that ref to start afresh.`);
		}
		return this.parsed.get(key);
	}
};
function openSession(run, labelOf = () => void 0) {
	const { client, event, log } = run;
	const refs = new require_connect.Refs(client);
	const files = new Files(client);
	const lookups = new Lookups(client, event);
	const liveness = new Liveness(lookups, run, labelOf);
	const locks = new Locks(client, new LockStore(lookups, refs, files), liveness.judge);
	const records = new Records(client, refs, files, log, () => lookups.forget());
	return {
		...run,
		files,
		lookups,
		liveness,
		locks,
		records,
		woken: [],
		news: new Map()
	};
}
function noteNews({ news }, environment, pulls) {
	for (const pull of pulls) if (pull !== void 0) news.set(pull, (news.get(pull) ?? new Set()).add(folderOf(environment)));
}
function runUrl({ url }, id) {
	return `${url}/actions/runs/${id}`;
}
function pullClaim(run, { number, branch }, label, note) {
	return {
		owner: {
			kind: "pull",
			number,
			label
		},
		branch,
		actor: run.actor,
		url: `${run.url}/pull/${number}`,
		note
	};
}
async function standingOf({ locks, lookups }, name) {
	const blocker = await locks.findBlocker([name]);
	if (!blocker) {
		const [sha, branch] = [await lookups.tip(), await lookups.defaultBranch()];
		return {
			name,
			target: sha === void 0 ? void 0 : {
				sha,
				branch,
				source: "default"
			}
		};
	}
	const number = pullOwning(blocker.lock);
	if (number === void 0 || blocker.why || !isSameName(blocker.lock.name.key, name.key)) return {
		name,
		blocker
	};
	const { head, branch } = await lookups.pull(number);
	return {
		name,
		blocker,
		target: {
			sha: head,
			branch,
			source: number
		}
	};
}
function isSettled(ledger, name, target) {
	return runs(ledger, name, target) || target.source === "default" && slotOf(ledger, name).rolledBackAt === target.sha;
}
function replacedRollback(ledger, name, target) {
	const { rolledBackAt, running, setback } = slotOf(ledger, name);
	const last = startsOf(ledger, name).at(-1) ?? setback ?? running;
	if (target.source !== "default" || rolledBackAt !== target.sha) return void 0;
	if (!last || isSameSource(last.source, "default")) return void 0;
	const whose = typeof last.source === "number" ? `pull request #${last.source}` : "another branch or tag";
	return `It is left with ${require_core.short(last.sha)} of ${whose}, because it was rolled back from ${require_core.short(target.sha)}, which is still the default branch's newest commit. Roll it back again, or push a fix.`;
}
async function underWay({ liveness }, ledger, name) {
	const live = [];
	for (const start of startsOf(ledger, name)) if (!await orElse(liveness.hasEnded(start), true)) live.push(start);
	return live;
}
async function isComing({ liveness, lookups }, { run, attempt = 1 }) {
	if (run === void 0 || await orElse(liveness.hasEnded({
		run,
		attempt
	}), true)) return false;
	return !await orElse(lookups.hasCancelledJob(run), false);
}
function isOwed({ ledger, pipeline }, { name }, target) {
	const slot = slotOf(ledger, name);
	const last = slot.setback ?? slot.running;
	if (isSameCommit(slot.setback, target)) return false;
	if (target.source !== "default") return offerOf(slot, target) !== void 0 || last?.source !== target.source;
	if (typeof last?.source === "number") return true;
	return pipeline.planned?.includes(target.sha) === true && !(last?.source === "other" && slot.newest === target.sha);
}
async function isSeenTo(session, ledger, name) {
	const own = slotOf(ledger, name).offers?.find(({ run, attempt }) => run === session.run && attempt === session.attempt);
	if (own && (typeof own.source === "number" || await isComing(session, own))) return true;
	return (await underWay(session, ledger, name)).length > 0;
}
async function needsRun(session, question, standing, target) {
	const { ledger, cause } = question;
	const { name } = standing;
	if (isSettled(ledger, name, target) || hasFailed(ledger, name, target)) return false;
	if (cause === "passing" && !isOwed(question, standing, target)) return false;
	const offer = offerOf(slotOf(ledger, name), target);
	return !offer || !await isComing(session, offer);
}
async function keepsSome(session, { ledger, pipeline }, waiter) {
	if (!pipeline.byPackage || await holdsAll(session, namesOf(ledger.name, waiter), waiter.pull)) return false;
	return (await session.locks.ownedBy(namesOf(ledger.name, pipeline), {
		kind: "pull",
		number: waiter.pull
	})).length > 0;
}
async function whoIsNext(session, question) {
	const { ledger, pipeline, cause, canWake } = question;
	const answer = {
		next: [],
		gone: [],
		troubles: []
	};
	const promised = new Set();
	const blocked = new Set();
	for (const waiter of pipeline.queue) {
		const names = namesOf(ledger.name, waiter);
		const isBlocked = await obstacleFor(session, ledger, names, waiter.pull) !== void 0;
		if ((!isBlocked || cause === "sweep") && await hasGone(session, pipeline, waiter.pull)) answer.gone.push(waiter.pull);
		else if (isBlocked && !await keepsSome(session, question, waiter)) blocked.add(waiter.pull);
		else if (cause === "sweep" || !names.length || !await holdsAll(session, names, waiter.pull)) {
			const { head, branch } = await session.lookups.pull(waiter.pull);
			const target = {
				sha: head,
				branch,
				source: waiter.pull
			};
			answer.next.push(target);
			for (const service of !isBlocked && canWake(target) ? waiter.services : []) promised.add(fold(service));
		}
	}
	for (const name of namesOf(ledger.name, pipeline)) {
		if (promised.has(fold(name.service)) || await isSeenTo(session, ledger, name)) continue;
		const standing = await standingOf(session, name);
		const { target } = standing;
		if (!target || answer.next.some(({ source }) => source === target.source)) continue;
		if (typeof target.source === "number" && blocked.has(target.source)) continue;
		const replaced = replacedRollback(ledger, name, target);
		if (replaced) answer.troubles.push(replaced);
		if (!await needsRun(session, question, standing, target)) continue;
		const needed = target.source === "default" && !pipeline.byPackage ? namesOf(ledger.name, pipeline) : [];
		if (!await session.locks.findBlocker(needed)) answer.next.push(target);
	}
	return answer;
}
const MOST_WAKES = 3;
const PATIENCE_MS = 9e5;
function whatToPress(workflow, branch, literal) {
	return `Open Actions, choose ${literal(workflow)}, and press "Run workflow" on the branch ${literal(branch)}.`;
}
function reasonFor(error) {
	if (error.status !== 422) return error.message;
	return `${error.message.slice(0, error.message.lastIndexOf(").") + 2)} The workflow needs a workflow_dispatch trigger on that branch, with no required input.`;
}
var HandOver = class {
	session;
	environments;
	cause;
	spared;
	refusals = [];
	started = [];
	warnings = new Set();
	now;
	constructor(session, environments, cause, spared) {
		this.session = session;
		this.environments = environments;
		this.cause = cause;
		this.spared = spared;
		this.now = session.client.clock.now();
	}
	async run() {
		const { session } = this;
		for (let noted = -1; noted < this.refusals.length;) {
			noted = this.refusals.length;
			const calls = new Map();
			if (!await session.records.update(this.environments, async (ledger) => {
				const due = [];
				for (const pipeline of ledger.record.pipelines) due.push(...await this.decide(ledger, pipeline));
				calls.set(ledger.name.key, due);
			}) && this.cause === "passing") return;
			for (const call of [...calls.values()].flat()) await this.start(call);
		}
	}
	async decide(ledger, pipeline) {
		const { session, cause } = this;
		const { workflow, handOver } = pipeline;
		if (!handOver || workflow === void 0) return [];
		const environment = ledger.name;
		const isAbout = (call, target) => call.workflow === workflow && isSameCommit(call.target, target);
		for (const { target, reason } of this.refusals.filter((refusal) => refusal.workflow === workflow)) {
			const wake = wakeOf(pipeline, target);
			if (wake?.at !== void 0) noteWake(pipeline, {
				...wake,
				times: Math.max(0, wake.times - 1),
				at: void 0,
				refusal: reason
			});
		}
		for (const wake of cause === "sweep" ? pipeline.wakes : []) if (wake.at !== void 0 && wake.at !== this.now) wake.at = Math.min(wake.at, this.now - PATIENCE_MS);
		const isOurs = (target) => wakeOf(pipeline, target)?.at === this.now;
		const isAwaited = (target) => cause !== "sweep" && !isOurs(target) && this.now - (wakeOf(pipeline, target)?.at ?? -1e400) < PATIENCE_MS;
		const canWake = (target) => !this.refusals.some((call) => isAbout(call, target)) && (isOurs(target) || isAwaited(target) || (wakeOf(pipeline, target)?.times ?? 0) < 3);
		const { next, gone, troubles } = await whoIsNext(session, {
			ledger,
			pipeline,
			cause,
			canWake
		});
		for (const trouble of troubles) this.warnOnce(`The default branch is not deployed to ${require_core.quote(environment.key)}. ${trouble}`);
		for (const pull of gone) dismiss(pipeline, pull);
		const due = next.filter((target) => !isSameCommit(this.spared, target) && canWake(target) && !isAwaited(target) && !this.started.some((call) => call.environment.key === environment.key && isAbout(call, target)));
		for (const { source, sha } of due.filter((target) => !isOurs(target))) {
			const times = (wakeOf(pipeline, {
				source,
				sha
			})?.times ?? 0) + 1;
			noteWake(pipeline, {
				source,
				sha,
				times,
				at: this.now
			});
		}
		for (const target of cause === "sweep" ? next : []) {
			if (due.includes(target) || (wakeOf(pipeline, target)?.times ?? 0) < 3) continue;
			session.log.warn(`${require_core.quote(target.branch)} was woken ${3} times for ${require_core.quote(environment.key)} and did not deploy, so it is left alone. ${whatToPress(workflow, target.branch, require_core.quote)}`);
		}
		if (cause !== "passing" || due.length || gone.length) noteNews(session, environment, [...gone, ...pipeline.queue.map(({ pull }) => pull)]);
		return due.map((target) => ({
			environment,
			workflow,
			target
		}));
	}
	warnOnce(text) {
		if (!this.warnings.has(text)) this.session.log.warn(text);
		this.warnings.add(text);
	}
	async start(call) {
		const { session } = this;
		const { environment, workflow, target } = call;
		const isSame = (other) => other.workflow === workflow && other.target.branch === target.branch;
		if (![...this.started, ...this.refusals].some(isSame)) try {
			await dispatch(session.client, workflow, target.branch);
			session.woken.push(target.branch);
			session.log.info(`Woke ${require_core.quote(target.branch)}, which is next for ${require_core.quote(environment.key)}.`);
		} catch (error) {
			if (!(error instanceof require_connect.ApiError)) throw error;
			this.refusals.push({
				...call,
				reason: reasonFor(error)
			});
			session.log.warn(`${reasonFor(error)} To deploy ${require_core.quote(environment.key)} now: ${whatToPress(workflow, target.branch, require_core.quote)}`);
		}
		if (!this.refusals.some(isSame)) this.started.push(call);
		else if (typeof target.source === "number") noteNews(session, environment, [target.source]);
	}
};
async function handOver(session, environments, cause, spared) {
	try {
		await new HandOver(session, environments, cause, spared).run();
	} catch (error) {
		if (!(error instanceof require_connect.ApiError) || cause === "sweep") throw error;
		session.log.warn(`${error.message} Whoever is next was not woken; a sweep will do that.`);
	}
}
const MOST_NAMED = 12;
function ordinal(place) {
	return `${place}${(Math.floor(place / 10) % 10 === 1 ? void 0 : [
		"th",
		"st",
		"nd",
		"rd"
	][place % 10]) ?? "th"}`;
}
function result(session, ledger, name, { number, head }) {
	const commit = {
		sha: head,
		source: number
	};
	const slot = slotOf(ledger, name);
	const { running, setback } = slot;
	const named = (sha, version) => version ? `${require_action_core.code(version)} (${require_core.short(sha)})` : require_core.short(sha);
	const link = (text, run) => `[${text}](${runUrl(session, run)})`;
	if (running && runs(ledger, name, commit)) return `${named(running.sha, running.version)} ${link("is deployed", running.run)}.`;
	const subject = named(head, versionOf(slot, commit)) || "Its head";
	const start = startsOf(ledger, name).find((begun) => isSameCommit(begun, commit));
	if (start) return `${subject} ${link("began to deploy", start.run)}.`;
	if (!setback || !isSameCommit(setback, commit)) return `${subject} has no recorded deployment yet.`;
	return `${subject} ${link(setback.result === "failure" ? "failed to deploy" : "was cancelled", setback.run)}.`;
}
function results(session, ledger, names, pull) {
	const groups = new Map();
	for (const name of names) {
		const text = result(session, ledger, name, pull);
		groups.set(text, [...groups.get(text) ?? [], ...name.service ? [require_action_core.code(name.service)] : []]);
	}
	const lines = [...groups].map(([text, services]) => {
		const which = services.length > MOST_NAMED ? `${services.length} services` : services.join(", ");
		return which ? `${which}: ${text}` : text;
	});
	const more = lines.length > MOST_NAMED ? [`And ${lines.length - MOST_NAMED} more.`] : [];
	return [...lines.slice(0, MOST_NAMED), ...more].join("<br>");
}
function theirs({ lock }) {
	const { file, name } = lock;
	const since = sinceText(file?.since);
	const what = name.service ? require_action_core.code(name.service) : "it";
	const number = pullOwning(lock);
	if (number !== void 0) return {
		state: "Theirs",
		details: `Pull request #${number} has held ${what}${since}.`
	};
	if (isFreeze(lock)) {
		const by = file?.owner?.kind === "name" ? ` by ${require_action_core.code(file.owner.name)}` : "";
		return {
			state: "Frozen",
			details: `${isGlobal(name) ? "All environments have" : `${name.service ? require_action_core.code(name.service) : "It"} has`} been frozen${by}${since}${file?.note ? `: ${require_action_core.code(file.note)}` : ""}.`
		};
	}
	const linked = (who) => file?.url ? `[${who}](${file.url})` : who;
	if (file?.owner?.kind !== "run") return {
		state: "Theirs",
		details: `${linked("Another tool")} has held ${what}${since}.`
	};
	return {
		state: "Theirs",
		details: `${linked("A job")} took ${what}${since.replace("since", "at")}.`
	};
}
function wakeTrouble(pipeline, { number, head, branch }) {
	const wake = pipeline && wakeOf(pipeline, {
		sha: head,
		source: number
	});
	if (!wake || wake.at !== void 0 || wake.refusal === void 0 && wake.times < 3) return void 0;
	return `${wake.refusal === void 0 ? `It was started ${3} times and did not deploy.` : require_action_core.escape(wake.refusal.replaceAll("`", "'"))} ${whatToPress(pipeline.workflow ?? "", branch, require_action_core.code)}`;
}
function rollbackNotice(ledger, names, tip) {
	if (tip === void 0 || !names.some((name) => slotOf(ledger, name).rolledBackAt === tip)) return void 0;
	return `It was rolled back from ${require_core.short(tip)}. If the default branch is still at that commit when this pull request leaves, this code stays deployed.`;
}
function placeInQueue(pipeline, names, number) {
	const index = pipeline.queue.findIndex(({ pull }) => pull === number);
	if (index < 0) return void 0;
	return pipeline.queue.slice(0, index).filter(({ services }) => overlaps(services, servicesOf(names))).length + 1;
}
async function wantedBy(session, ledger, interest, pull) {
	const { environment, label, names } = interest;
	const pipeline = ledger.record.pipelines.find((each) => each.byPackage && isSameName(each.label, label));
	if (!pipeline) return names;
	const waiter = pipeline.queue.find((each) => each.pull === pull.number);
	if (waiter?.services.length) return namesOf(environment, waiter);
	const held = await session.locks.ownedBy(namesOf(environment, pipeline), {
		kind: "pull",
		number: pull.number
	});
	if (held.length) return held.map(({ name }) => name);
	return pipeline.idle?.includes(pull.head) ? [] : names;
}
async function cellsFor(session, pull, interest) {
	const { environment, label, refusal } = interest;
	const { number } = pull;
	if (!require_pulls.carries(pull, label)) return {
		state: "Unlocked",
		details: "This pull request no longer holds it or waits for it."
	};
	if (refusal !== void 0) return {
		state: "Refused",
		details: refusal
	};
	const ledger = await session.records.read(environment);
	const wanted = await wantedBy(session, ledger, interest, pull);
	if (!wanted.length) return {
		state: "Not needed",
		details: "This pull request changes no package."
	};
	const names = admitted(ledger, wanted, number);
	if (!names.length) return {
		state: "Unlocked",
		details: forcedOut(label)(require_action_core.code)
	};
	const pipeline = pipelineFor(ledger, servicesOf(names));
	const trouble = wakeTrouble(pipeline, pull);
	const obstacle = await obstacleFor(session, ledger, names, number);
	const isHeld = await holdsAll(session, names, number);
	if (!obstacle && isHeld) {
		const [lock] = await session.locks.ownedBy(names, {
			kind: "pull",
			number
		});
		const lost = servicesOf(interest.names.filter((name) => evictionOf(slotOf(ledger, name), number))).map(require_action_core.code).join(", ");
		return {
			state: "Yours",
			details: [
				results(session, ledger, names, pull),
				`This pull request has held it${sinceText(lock?.file?.since)}, and keeps it until it closes or loses the label ${require_action_core.code(label)}.`,
				lost && `${lost} went to a forced unlock.`,
				rollbackNotice(ledger, names, await session.lookups.tip()),
				trouble
			].filter(Boolean).join("<br>")
		};
	}
	const place = pipeline?.handOver ? placeInQueue(pipeline, names, number) : void 0;
	const again = "Push or re-run the workflow";
	if (!obstacle) {
		if (place === void 0) return {
			state: "Unlocked",
			details: `Nobody holds it. ${again} to take it.`
		};
		return {
			state: "Next",
			details: `It is free, and this pull request is next. ${trouble ?? "Its run starts by itself."}`
		};
	}
	const { state, details } = obstacle.kind === "held" ? theirs(obstacle) : {
		state: "Waiting",
		details: "It is being handed over."
	};
	if (place !== void 0) return {
		state,
		details: `${details}<br>This pull request is ${ordinal(place)} in the queue, and deploys by itself when its turn comes.`
	};
	if (isHeld && pipeline?.handOver) return {
		state,
		details: `${details}<br>This pull request keeps its lock, and goes on by itself afterwards.`
	};
	return {
		state,
		details: `${details}<br>That was so when this pull request last asked. ${again} once it is free.`
	};
}
const MARKER = "<!-- zerv-action plan ";
const HIDDEN = /<!-- zerv-action rows ([\w-]+) -->/;
const ROUNDS = 6;
const Row = require_libraries_valibot.object({
	prefix: require_libraries_valibot.string(),
	environment: require_libraries_valibot.string(),
	label: require_libraries_valibot.string(),
	services: require_libraries_valibot.array(require_libraries_valibot.string()),
	refusal: require_libraries_valibot.optional(require_libraries_valibot.string()),
	cells: require_libraries_valibot.optional(require_libraries_valibot.object({
		state: require_libraries_valibot.string(),
		details: require_libraries_valibot.string()
	}))
});
const Content = require_libraries_valibot.object({
	format: require_libraries_valibot.literal(1),
	rows: require_libraries_valibot.array(Row),
	notes: require_libraries_valibot.array(require_libraries_valibot.string())
});
function contentOf({ body }) {
	try {
		return require_libraries_valibot.parse(Content, JSON.parse(Buffer.from(HIDDEN.exec(body)?.[1] ?? "", "base64url").toString()));
	} catch {
		return;
	}
}
function markdownOf({ rows, notes }) {
	const lines = rows.map(({ environment, cells }) => [
		require_action_core.code(environment),
		`**${cells?.state ?? ""}**`,
		cells?.details ?? ""
	]);
	return [
		"### Deployments",
		rows.length ? require_action_core.table([
			"Environment",
			"State",
			"Details"
		], lines) : "No environment is held or requested.",
		...notes
	].join("\n\n");
}
function bodyOf(marker, content) {
	const hidden = Buffer.from(JSON.stringify(content)).toString("base64url");
	return `${marker}\n${markdownOf(content)}\n\n<!-- zerv-action rows ${hidden} -->`;
}
function markerOf({ body }) {
	return body.slice(0, body.indexOf("-->") + 3);
}
async function findOurs({ client }, number, marker) {
	const first = new Map();
	for (const comment of await findComments(client, number, marker)) if (first.has(markerOf(comment))) await orElse(deleteComment(client, comment), void 0);
	else first.set(markerOf(comment), {
		number,
		comment,
		content: contentOf(comment)
	});
	return [...first.values()];
}
async function updated(session, number, content, hasNews) {
	const rows = [];
	for (const row of content.rows) {
		const environment = nameOf(row.prefix, row.environment);
		const interest = {
			...row,
			environment,
			names: namesOf(environment, row)
		};
		if (row.cells && !hasNews(environment)) rows.push(row);
		else rows.push({
			...row,
			cells: await cellsFor(session, await session.lookups.pull(number), interest)
		});
	}
	return {
		...content,
		rows
	};
}
function rowsOf({ plan }, earlier) {
	const all = [...[...plan.requested, ...plan.released].map((environment) => {
		const { name, label, locks } = environment;
		const obstacle = plan.blocked.find((hindrance) => hindrance.environment === environment)?.obstacle;
		const refusal = obstacle?.kind === "refused" ? obstacle.words(require_action_core.code) : void 0;
		const services = servicesOf(plan.wanted.get(environment) ?? locks);
		return {
			prefix: name.prefix,
			environment: name.environment,
			label,
			services,
			refusal
		};
	}), ...earlier];
	return all.filter((row, index) => all.findIndex((other) => isSameName(other.environment, row.environment)) === index);
}
async function keepComment(session, report) {
	const { client, log } = session;
	const { number, request, plan, strays, isWanted } = report;
	const id = Buffer.from([
		request.prefix,
		request.labelPrefix,
		...request.services
	].join("\n")).toString("hex");
	const marker = `${MARKER}${id} -->`;
	const warn = (error) => {
		if (!(error instanceof require_connect.ApiError)) throw error;
		log.warn(error.message);
	};
	session.news.delete(number);
	const found = isWanted ? await findOurs(session, number, marker).catch(warn) : void 0;
	const [ours] = found ?? [];
	const content = await updated(session, number, {
		format: 1,
		rows: rowsOf(report, ours?.content?.rows ?? []),
		notes: strays.map((words) => words(require_action_core.code))
	}, () => true).catch(warn);
	if (!content) return void 0;
	const body = bodyOf(marker, content);
	const write = async () => {
		if (ours && ours.comment.body !== body) {
			await editComment(client, ours.comment, body);
			return [{
				number,
				content,
				comment: {
					...ours.comment,
					body
				}
			}];
		}
		if (ours || !found || !(plan.requested.length || strays.length)) return [];
		await addComment(client, number, marker, body);
		return findOurs(session, number, marker);
	};
	await refreshAll(session, await write().catch(warn) ?? []);
	return markdownOf(content);
}
async function confirm(session, edited) {
	let unsure = edited;
	for (let round = 1; unsure.length && round <= ROUNDS; round++) {
		session.lookups.forget();
		session.records.forget();
		unsure = await rewrite(session, unsure, () => true);
	}
}
async function rewrite(session, comments, hasNews) {
	const edited = [];
	for (const shown of comments) {
		const { number, comment } = shown;
		const content = shown.content && await updated(session, number, shown.content, hasNews);
		const body = content ? bodyOf(markerOf(comment), content) : comment.body;
		if (body === comment.body) continue;
		await editComment(session.client, comment, body);
		edited.push({
			number,
			content,
			comment: {
				...comment,
				body
			}
		});
	}
	return edited;
}
function refreshComments(session, deployed) {
	return refreshAll(session, [], deployed);
}
async function refreshAll(session, edited, deployed) {
	const { news, records, log } = session;
	const tolerate = (error) => {
		if (!(error instanceof require_connect.ApiError)) throw error;
		log.info(`A pull request's comment is not up to date. ${error.message}`);
	};
	const refresh = async (number, folders) => {
		const found = await findOurs(session, number, MARKER);
		edited.push(...await rewrite(session, found, (environment) => folders.has(folderOf(environment))));
	};
	const confirmAll = async () => {
		if (edited.length && edited.every(({ number }) => number === deployed) && !await records.haveChanged()) return;
		await confirm(session, edited);
	};
	for (const [number, folders] of news) await refresh(number, folders).catch(tolerate);
	await confirmAll().catch(tolerate);
	news.clear();
}
function branchRefusal(patterns, environment, branch) {
	if (!patterns || require_patterns.matchesBranch(patterns, branch)) return void 0;
	return (literal) => {
		const from = patterns.map((pattern) => literal(pattern)).join(", ") || "the default branch";
		return `${literal(environment)} is only for ${from}, not for the branch ${literal(branch)}. Deploy from an allowed branch, or change allowed-branches.`;
	};
}
const CHECKS = {
	ready: {
		isMet: (_session, pull) => !pull.isDraft,
		demand: "ready for review (not a draft)"
	},
	approved: {
		isMet: ({ client }, pull) => isApproved(client, pull),
		demand: "approved at its newest commit"
	},
	"up-to-date": {
		isMet: async ({ lookups }, pull) => {
			const base = (await lookups.branches()).get(pull.base);
			return base !== void 0 && await lookups.isWithin(base, pull.head) === true;
		},
		demand: "up-to-date with its base branch"
	}
};
async function pullRefusal(session, pull, environment, rules) {
	const byBranch = branchRefusal(rules.allowedBranches, environment, pull.branch);
	if (byBranch) return byBranch;
	const unmet = [];
	for (const condition of rules.require) if (!await CHECKS[condition].isMet(session, pull)) unmet.push(CHECKS[condition].demand);
	if (!unmet.length) return void 0;
	return (literal) => `${literal(environment)} needs a pull request that is ${unmet.join(" and ")}.`;
}
Object.defineProperty(exports, "CONDITIONS", {
	enumerable: true,
	get: function() {
		return CONDITIONS;
	}
});
Object.defineProperty(exports, "GLOBAL", {
	enumerable: true,
	get: function() {
		return GLOBAL;
	}
});
Object.defineProperty(exports, "LOCK_SUFFIX", {
	enumerable: true,
	get: function() {
		return LOCK_SUFFIX;
	}
});
Object.defineProperty(exports, "admitted", {
	enumerable: true,
	get: function() {
		return admitted;
	}
});
Object.defineProperty(exports, "branchRefusal", {
	enumerable: true,
	get: function() {
		return branchRefusal;
	}
});
Object.defineProperty(exports, "dequeue", {
	enumerable: true,
	get: function() {
		return dequeue;
	}
});
Object.defineProperty(exports, "describe", {
	enumerable: true,
	get: function() {
		return describe;
	}
});
Object.defineProperty(exports, "enqueue", {
	enumerable: true,
	get: function() {
		return enqueue;
	}
});
Object.defineProperty(exports, "environmentsIn", {
	enumerable: true,
	get: function() {
		return environmentsIn;
	}
});
Object.defineProperty(exports, "evict", {
	enumerable: true,
	get: function() {
		return evict;
	}
});
Object.defineProperty(exports, "evictionOf", {
	enumerable: true,
	get: function() {
		return evictionOf;
	}
});
Object.defineProperty(exports, "explain", {
	enumerable: true,
	get: function() {
		return explain;
	}
});
Object.defineProperty(exports, "fold", {
	enumerable: true,
	get: function() {
		return fold;
	}
});
Object.defineProperty(exports, "folderOf", {
	enumerable: true,
	get: function() {
		return folderOf;
	}
});
Object.defineProperty(exports, "forcedOut", {
	enumerable: true,
	get: function() {
		return forcedOut;
	}
});
Object.defineProperty(exports, "handOver", {
	enumerable: true,
	get: function() {
		return handOver;
	}
});
Object.defineProperty(exports, "hasFailed", {
	enumerable: true,
	get: function() {
		return hasFailed;
	}
});
Object.defineProperty(exports, "heldBy", {
	enumerable: true,
	get: function() {
		return heldBy;
	}
});
Object.defineProperty(exports, "holdsAll", {
	enumerable: true,
	get: function() {
		return holdsAll;
	}
});
Object.defineProperty(exports, "includesName", {
	enumerable: true,
	get: function() {
		return includesName;
	}
});
Object.defineProperty(exports, "isAfterEviction", {
	enumerable: true,
	get: function() {
		return isAfterEviction;
	}
});
Object.defineProperty(exports, "isFreeze", {
	enumerable: true,
	get: function() {
		return isFreeze;
	}
});
Object.defineProperty(exports, "isGlobal", {
	enumerable: true,
	get: function() {
		return isGlobal;
	}
});
Object.defineProperty(exports, "isOwnedBy", {
	enumerable: true,
	get: function() {
		return isOwnedBy;
	}
});
Object.defineProperty(exports, "isSameCommit", {
	enumerable: true,
	get: function() {
		return isSameCommit;
	}
});
Object.defineProperty(exports, "isSameName", {
	enumerable: true,
	get: function() {
		return isSameName;
	}
});
Object.defineProperty(exports, "isSameSource", {
	enumerable: true,
	get: function() {
		return isSameSource;
	}
});
Object.defineProperty(exports, "isSettled", {
	enumerable: true,
	get: function() {
		return isSettled;
	}
});
Object.defineProperty(exports, "keepComment", {
	enumerable: true,
	get: function() {
		return keepComment;
	}
});
Object.defineProperty(exports, "keepPlace", {
	enumerable: true,
	get: function() {
		return keepPlace;
	}
});
Object.defineProperty(exports, "lockName", {
	enumerable: true,
	get: function() {
		return lockName;
	}
});
Object.defineProperty(exports, "nameOf", {
	enumerable: true,
	get: function() {
		return nameOf;
	}
});
Object.defineProperty(exports, "namedOwner", {
	enumerable: true,
	get: function() {
		return namedOwner;
	}
});
Object.defineProperty(exports, "namesOf", {
	enumerable: true,
	get: function() {
		return namesOf;
	}
});
Object.defineProperty(exports, "noteArrival", {
	enumerable: true,
	get: function() {
		return noteArrival;
	}
});
Object.defineProperty(exports, "noteIdle", {
	enumerable: true,
	get: function() {
		return noteIdle;
	}
});
Object.defineProperty(exports, "noteNews", {
	enumerable: true,
	get: function() {
		return noteNews;
	}
});
Object.defineProperty(exports, "noteOffer", {
	enumerable: true,
	get: function() {
		return noteOffer;
	}
});
Object.defineProperty(exports, "noteOutcome", {
	enumerable: true,
	get: function() {
		return noteOutcome;
	}
});
Object.defineProperty(exports, "notePlanned", {
	enumerable: true,
	get: function() {
		return notePlanned;
	}
});
Object.defineProperty(exports, "noteProgress", {
	enumerable: true,
	get: function() {
		return noteProgress;
	}
});
Object.defineProperty(exports, "noteRollback", {
	enumerable: true,
	get: function() {
		return noteRollback;
	}
});
Object.defineProperty(exports, "noteTurnedAway", {
	enumerable: true,
	get: function() {
		return noteTurnedAway;
	}
});
Object.defineProperty(exports, "obstacleFor", {
	enumerable: true,
	get: function() {
		return obstacleFor;
	}
});
Object.defineProperty(exports, "offerOf", {
	enumerable: true,
	get: function() {
		return offerOf;
	}
});
Object.defineProperty(exports, "openSession", {
	enumerable: true,
	get: function() {
		return openSession;
	}
});
Object.defineProperty(exports, "orElse", {
	enumerable: true,
	get: function() {
		return orElse;
	}
});
Object.defineProperty(exports, "ownerId", {
	enumerable: true,
	get: function() {
		return ownerId;
	}
});
Object.defineProperty(exports, "pipelineFor", {
	enumerable: true,
	get: function() {
		return pipelineFor;
	}
});
Object.defineProperty(exports, "pullClaim", {
	enumerable: true,
	get: function() {
		return pullClaim;
	}
});
Object.defineProperty(exports, "pullOwning", {
	enumerable: true,
	get: function() {
		return pullOwning;
	}
});
Object.defineProperty(exports, "pullRefusal", {
	enumerable: true,
	get: function() {
		return pullRefusal;
	}
});
Object.defineProperty(exports, "readmit", {
	enumerable: true,
	get: function() {
		return readmit;
	}
});
Object.defineProperty(exports, "refreshComments", {
	enumerable: true,
	get: function() {
		return refreshComments;
	}
});
Object.defineProperty(exports, "refused", {
	enumerable: true,
	get: function() {
		return refused;
	}
});
Object.defineProperty(exports, "register", {
	enumerable: true,
	get: function() {
		return register;
	}
});
Object.defineProperty(exports, "removalOf", {
	enumerable: true,
	get: function() {
		return removalOf;
	}
});
Object.defineProperty(exports, "replacedRollback", {
	enumerable: true,
	get: function() {
		return replacedRollback;
	}
});
Object.defineProperty(exports, "runUrl", {
	enumerable: true,
	get: function() {
		return runUrl;
	}
});
Object.defineProperty(exports, "runs", {
	enumerable: true,
	get: function() {
		return runs;
	}
});
Object.defineProperty(exports, "segment", {
	enumerable: true,
	get: function() {
		return segment;
	}
});
Object.defineProperty(exports, "sentence", {
	enumerable: true,
	get: function() {
		return sentence;
	}
});
Object.defineProperty(exports, "servicesOf", {
	enumerable: true,
	get: function() {
		return servicesOf;
	}
});
Object.defineProperty(exports, "slotOf", {
	enumerable: true,
	get: function() {
		return slotOf;
	}
});
Object.defineProperty(exports, "standingOf", {
	enumerable: true,
	get: function() {
		return standingOf;
	}
});
Object.defineProperty(exports, "startRef", {
	enumerable: true,
	get: function() {
		return startRef;
	}
});
Object.defineProperty(exports, "startsOf", {
	enumerable: true,
	get: function() {
		return startsOf;
	}
});
Object.defineProperty(exports, "stillWaits", {
	enumerable: true,
	get: function() {
		return stillWaits;
	}
});
Object.defineProperty(exports, "strikeOff", {
	enumerable: true,
	get: function() {
		return strikeOff;
	}
});
Object.defineProperty(exports, "surelyRunning", {
	enumerable: true,
	get: function() {
		return surelyRunning;
	}
});
Object.defineProperty(exports, "underWay", {
	enumerable: true,
	get: function() {
		return underWay;
	}
});
Object.defineProperty(exports, "versionOf", {
	enumerable: true,
	get: function() {
		return versionOf;
	}
});
Object.defineProperty(exports, "within", {
	enumerable: true,
	get: function() {
		return within;
	}
});
Object.defineProperty(exports, "workflowFile", {
	enumerable: true,
	get: function() {
		return workflowFile;
	}
});
