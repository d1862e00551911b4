"use strict";
const require_core = require("../core.js");
const require_pulls = require("./github-pulls.js");
const require_rules = require("./deploy-rules.js");
const require_superseded = require("./deploy-superseded.js");
const require_maps = require("./base-maps.js");
const require_action_core = require("../action-core.js");
const require_deploy_inputs = require("./action-deploy-inputs.js");
function emptyPlan() {
	return {
		requested: [],
		granted: [],
		blocked: [],
		released: [],
		deployments: [],
		deploy: false,
		wanted: new Map()
	};
}
function rulesOf({ rules }, { name }) {
	return rules.get(require_rules.fold(name.environment)) ?? { require: [] };
}
function environmentsOf(request, packages) {
	return require_rules.environmentsIn({
		...request,
		services: packages?.names ?? request.services
	});
}
async function settingsOf(session, request, environment) {
	const { allowedBranches, require: require$2 } = rulesOf(request, environment);
	let { workflow } = session;
	if (workflow === void 0 && request.handOver) {
		workflow = require_rules.workflowFile((await require_rules.orElse(session.lookups.run(session.run), void 0))?.path);
		if (workflow === void 0) session.log.warn("hand-over cannot tell this workflow's file, so nobody is woken. Grant `actions: write`.");
	}
	return {
		services: require_rules.servicesOf(environment.locks),
		byPackage: request.packages !== void 0,
		label: environment.label,
		allowedBranches,
		require: require$2,
		workflow,
		handOver: request.handOver && workflow !== void 0
	};
}
function strayLabels({ labels, isOpen }, request) {
	const { labelPrefix, deployLabel, environments } = request;
	const known = environmentsOf(request).map(({ label }) => label);
	const prefix = labelPrefix.toLowerCase();
	return (isOpen ? labels : []).flatMap((label) => {
		const folded = label.toLowerCase();
		if ([deployLabel, ...known].some((name) => name.toLowerCase() === folded)) return [];
		const hasPrefix = folded.startsWith(prefix);
		const meant = hasPrefix ? require_core.nearest(label.slice(prefix.length), environments) : environments.find((name) => folded.endsWith(name.toLowerCase()) && isSlipOf(folded.slice(0, -name.length), prefix));
		if (!hasPrefix && meant === void 0) return [];
		return [(literal) => {
			const fix = meant ? `Did you mean ${literal(labelPrefix + meant)}?` : "Rename it, or add the environment.";
			const names = environments.map((name) => literal(name)).join(", ") || "none";
			return `The label ${literal(label)} names no environment (${names}). ${fix}`;
		}];
	});
}
function isSlipOf(typed, prefix) {
	return Math.abs(typed.length - prefix.length) <= 1 && require_core.nearest(typed, [prefix]) !== void 0;
}
async function isRunning({ commit, isHead, packages }, ledger, name) {
	if (require_rules.runs(ledger, name, commit)) return true;
	const running = require_rules.surelyRunning(ledger, name);
	if (!packages || !running || !require_rules.isSameSource(running.source, commit.source)) return false;
	if ((await packages.differingFrom(running.sha))?.has(name.service) !== false) return false;
	if (isHead) running.sameAs = commit.sha;
	if (isHead && commit.source === "default") Object.assign(require_rules.slotOf(ledger, name), {
		newest: commit.sha,
		rolledBackAt: void 0
	});
	return true;
}
async function versionFor({ packages, version }, name) {
	return packages ? packages.versionOf(name.service) : version;
}
async function alreadyRuns(candidate, ledger, name) {
	const { sha, source } = candidate.commit;
	const running = require_rules.surelyRunning(ledger, name);
	const before = running?.sha === sha ? running.version : void 0;
	const now = before && await versionFor(candidate, name);
	if (!before || !now || before === now) return "It runs that already.";
	if (source === "rollback") return void 0;
	const byHand = source === "default" ? `, or run this workflow on the default branch with ${require_core.quote(name.environment)} in rollback` : "";
	return `It runs that commit already, but as ${require_core.quote(before)} and not ${require_core.quote(now)}. To deploy again, push a commit${byHand}.`;
}
async function leftOut(session, candidate, { ledger }, name, mayRetry) {
	const { commit } = candidate;
	const superseded = commit.source === "default" && await require_superseded.supersededOnDefault(session, ledger, name, commit.sha);
	if (superseded) return superseded.words(require_core.quote);
	if (await isRunning(candidate, ledger, name)) return alreadyRuns(candidate, ledger, name);
	if (commit.source === "rollback") return void 0;
	if (!mayRetry && require_rules.hasFailed(ledger, name, commit)) return `The commit ${require_core.short(commit.sha)} failed there. Push another, or re-run this workflow to try it again.`;
	const twin = (await require_rules.underWay(session, ledger, name)).find((start) => require_rules.isSameCommit(start, commit));
	return twin && twin.run !== session.run ? `Run ${twin.run} is deploying that now.` : void 0;
}
async function keepInPlace({ lookups }, ledger, name, { sha }) {
	const tip = await lookups.tip();
	const isOnTip = tip !== void 0 && require_rules.runs(ledger, name, {
		sha: tip,
		source: "default"
	});
	require_rules.noteRollback(require_rules.slotOf(ledger, name), isOnTip ? tip : sha, tip);
}
function reasonFor({ source }, isWoken) {
	if (source === "rollback") return source;
	if (isWoken) return "hand-over";
	return source === "default" ? "default-branch" : "pull-request";
}
async function selectDeployments(session, candidate, grant) {
	const { commit } = candidate;
	const { environment, names, ledger, pipeline } = grant;
	const wasAwaited = pipeline !== void 0 && commit.source !== "rollback" && require_rules.noteArrival(pipeline, commit);
	const isWoken = require_superseded.isDispatch(session) && session.attempt === 1 && (wasAwaited || session.actor.endsWith("[bot]"));
	const mayRetry = session.attempt > 1 || !(isWoken || require_superseded.isUnrelated(session, environment.label));
	if (commit.source === "rollback") session.lookups.forgetBranches();
	const selection = {
		deployments: [],
		remarks: []
	};
	for (const name of names) {
		const slot = require_rules.slotOf(ledger, name);
		const remark = await leftOut(session, candidate, grant, name, mayRetry);
		if (remark !== void 0) {
			if (commit.source === "rollback") await keepInPlace(session, ledger, name, commit);
			selection.remarks.push(`Nothing to deploy to ${require_core.quote(name.key)}. ${remark}`);
			continue;
		}
		const version = await versionFor(candidate, name);
		if (pipeline || version !== void 0) require_rules.noteOffer(slot, {
			...commit,
			version
		}, session);
		const service = name.service || void 0;
		const reason = reasonFor(commit, isWoken);
		selection.deployments.push({
			environment: name.environment,
			service,
			sha: commit.sha,
			version,
			reason
		});
	}
	return selection;
}
async function rollbackRefusal(session, request, environment) {
	const { event, lookups } = session;
	if (event.sha === void 0) return void 0;
	for (const name of environment.locks) {
		const outdated = await require_superseded.outdatedRollback(session, name, event.sha);
		if (outdated) return outdated;
	}
	const tip = await lookups.tip();
	if (tip === void 0 || await lookups.isWithin(event.sha, tip)) return void 0;
	const { allowedBranches, require: require$1 } = rulesOf(request, environment);
	const name = environment.name.environment;
	const byBranch = require_rules.branchRefusal(allowedBranches, name, event.branch ?? event.tag ?? "");
	if (byBranch) return require_rules.refused(byBranch);
	if (!require$1.length) return void 0;
	return require_rules.refused((literal) => `${literal(name)} has conditions in require, so roll it back to a commit of the default branch.`);
}
async function admit(session, request, environment, plan) {
	const isRollback = require_rules.includesName(request.rollback, environment.name.environment);
	const refusal = isRollback ? await rollbackRefusal(session, request, environment) : void 0;
	if (refusal) {
		plan.blocked.push({
			environment,
			obstacle: refusal
		});
		return [];
	}
	const counts = ({ lock }) => !isRollback || lock.file?.owner?.kind !== "run";
	const free = [];
	const groups = request.packages ? environment.locks.map((name) => [name]) : [environment.locks];
	for (const names of groups) {
		const blocker = await session.locks.findBlocker(names);
		if (!blocker || !counts(blocker)) {
			free.push(...names);
			continue;
		}
		const isWhole = !request.packages || !blocker.lock.name.service;
		plan.blocked.push({
			environment,
			service: isWhole ? void 0 : names[0]?.service,
			obstacle: require_rules.heldBy(blocker)
		});
		if (isWhole) return [];
	}
	if (free.length) plan.granted.push(environment);
	return free;
}
async function planBranch(session, request) {
	const { event, lookups, records, log } = session;
	const packages = await request.packages?.();
	const isRolledBack = ({ name }) => require_rules.includesName(request.rollback, name.environment);
	const isOnlyRollback = require_superseded.isDispatch(session) && request.rollback.length > 0;
	const requested = environmentsOf(request, packages).filter((environment) => !isOnlyRollback || isRolledBack(environment));
	const plan = {
		...emptyPlan(),
		requested,
		deploy: !require_superseded.isDispatch(session)
	};
	const { sha } = event;
	if (packages && packages.sha !== sha) throw new require_core.ZervError(`The checkout is at ${require_core.short(packages.sha)}, and this run is for ${require_core.short(sha ?? "")}. Check out the run's own commit before plan.`);
	const free = new Map();
	for (const environment of requested) free.set(environment, await admit(session, request, environment, plan));
	if (sha === void 0 || !requested.length) return plan;
	const isHead = sha === await lookups.tip();
	const selections = new Map();
	await records.update(requested.map(({ name }) => name), async (ledger) => {
		for (const [environment, names] of free) {
			if (!require_rules.isSameName(environment.name.key, ledger.name.key)) continue;
			const pipeline = require_rules.register(ledger, await settingsOf(session, request, environment), isHead && event.branch === await lookups.defaultBranch());
			if (pipeline?.handOver && isHead) require_rules.notePlanned(pipeline, sha);
			const candidate = {
				commit: {
					sha,
					source: isRolledBack(environment) ? "rollback" : "default"
				},
				isHead,
				version: request.version,
				packages
			};
			selections.set(environment, await selectDeployments(session, candidate, {
				environment,
				names,
				ledger,
				pipeline
			}));
		}
	});
	for (const { deployments, remarks } of selections.values()) {
		plan.deployments.push(...deployments);
		for (const remark of remarks) log.info(remark);
	}
	lookups.forgetBranches();
	await require_rules.handOver(session, [...new Set(plan.blocked.map(({ environment }) => environment.name))], "passing");
	return plan;
}
var PullPlanner = class {
	session;
	request;
	number;
	sha;
	owner;
	released = new Map();
	wishes = new Map();
	packages;
	hasChanged = false;
	isOvertaken = false;
	constructor(session, request, number, sha) {
		this.session = session;
		this.request = request;
		this.number = number;
		this.sha = sha;
		this.owner = {
			kind: "pull",
			number
		};
	}
	async plan() {
		const { session, request, number } = this;
		const pull = await session.lookups.pull(number);
		const isLabelled = ({ label }) => require_pulls.carries(pull, label);
		const all = environmentsOf(request);
		await this.leave(pull, all.filter((environment) => !isLabelled(environment)));
		if (all.some(isLabelled)) this.packages ??= await request.packages?.();
		const requested = environmentsOf(request, this.packages).filter(isLabelled);
		await this.readmit(requested.filter(({ label }) => require_superseded.asksFor(session, label)));
		const outcomes = [];
		for (const environment of requested) outcomes.push(await this.enter(pull, environment));
		if (await this.isOutOfDate(all, outcomes)) return this.plan();
		const deploy = require_pulls.carries(pull, request.deployLabel) && !require_superseded.isDispatch(session);
		const plan = {
			...emptyPlan(),
			requested,
			released: [...this.released.values()],
			deploy
		};
		for (const { environment, names, obstacle } of outcomes) {
			plan.wanted.set(environment, names);
			if (obstacle) plan.blocked.push({
				environment,
				obstacle
			});
			else plan.granted.push(environment);
		}
		await this.record(pull, outcomes, plan);
		return plan;
	}
	async leave(pull, environments) {
		const { session, number } = this;
		const freed = new Set();
		for (const environment of environments) {
			const names = (this.request.packages && await session.locks.store.ofServices(environment.name))?.map(({ name }) => name) ?? environment.locks;
			if (await this.releaseIf(environment, names, (now) => !require_pulls.carries(now, environment.label))) freed.add(environment.name);
		}
		if (freed.size) session.records.forget();
		const mayBeInRecord = ({ name, label }) => freed.has(name) || require_superseded.isDispatch(session) || require_superseded.isAboutLabel(session, label) || require_pulls.carries({
			...pull,
			isOpen: true
		}, label);
		await session.records.update(environments.filter(mayBeInRecord).map(({ name }) => name), async (ledger) => {
			const own = environments.find(({ name }) => require_rules.isSameName(name.key, ledger.name.key));
			if (own && await require_rules.strikeOff(session, ledger, own.label, number)) freed.add(own.name);
		});
		if (freed.size) session.lookups.forgetBranches();
		await require_rules.handOver(session, [...freed], "freed");
	}
	async readmit(environments) {
		if (this.wishes.size) return;
		await this.session.records.update(environments.map(({ name }) => name), ({ record }) => {
			for (const slot of record.slots) if (require_rules.isAfterEviction(slot, this.number, this.session.run)) require_rules.readmit(slot, this.number);
		});
	}
	isBehind({ head }) {
		return this.packages !== void 0 && this.packages.sha !== head;
	}
	wishOf(pull, environment) {
		const known = require_maps.once(this.wishes, pull, () => new Map());
		return require_maps.once(known, environment.name.key, () => this.findWish(pull, environment));
	}
	async findWish(pull, environment) {
		const { session, packages } = this;
		if (!require_pulls.carries(pull, environment.label)) return { names: [] };
		const words = await require_rules.pullRefusal(session, pull, environment.name.environment, rulesOf(this.request, environment));
		if (words) return {
			names: [],
			refusal: require_rules.refused(words)
		};
		let asked = environment.locks;
		if (this.isBehind(pull)) {
			const held = require_rules.servicesOf((await session.locks.ownedBy(asked, this.owner)).map(({ name }) => name));
			asked = asked.filter(({ service }) => held.includes(service));
		} else if (packages) {
			const base = (await session.lookups.branches()).get(pull.base);
			const changed = base === void 0 ? void 0 : await packages.changedSince(base);
			asked = asked.filter(({ service }) => changed?.has(service) ?? true);
		}
		const names = require_rules.admitted(await session.records.read(environment.name), asked, pull.number);
		return {
			names,
			refusal: asked.length && !names.length ? require_rules.refused(require_rules.forcedOut(environment.label)) : void 0
		};
	}
	release(environment, names) {
		return this.releaseIf(environment, names, async (pull, lock) => {
			return !require_rules.includesName(require_rules.servicesOf((await this.latestWish(pull, environment)).names), lock.name.service);
		});
	}
	latestWish(pull, environment) {
		if (!this.wishes.has(pull)) this.session.records.forget();
		return this.wishOf(pull, environment);
	}
	async releaseIf(environment, names, isSpare) {
		const { locks, liveness } = this.session;
		const isReleased = await locks.release(names, this.owner, async (lock) => {
			const pull = await liveness.pullOf(lock, this.number);
			return {
				isGone: await isSpare(pull, lock),
				isFinal: pull.isMerged
			};
		});
		if (isReleased) this.released.set(environment.name.key, environment);
		return isReleased;
	}
	async enter(pull, environment) {
		const { session, number } = this;
		const wish = await this.wishOf(pull, environment);
		const { names } = wish;
		await this.release(environment, environment.locks.filter((name) => !names.includes(name)));
		const ledger = await session.records.read(environment.name);
		const obstacle = wish.refusal ?? await require_rules.obstacleFor(session, ledger, names, number) ?? (this.isBehind(pull) ? void 0 : await this.take(pull, environment, names));
		if (obstacle && this.packages) await this.releaseIf(environment, names, async (now) => {
			if (now.head !== pull.head) return false;
			const wished = (await this.latestWish(now, environment)).names;
			return !wished.length || !await require_rules.holdsAll(session, wished, number);
		});
		return {
			...wish,
			environment,
			obstacle
		};
	}
	async take(pull, environment, names) {
		const { session } = this;
		const result = await session.locks.acquire(names, require_rules.pullClaim(session, pull, environment.label));
		this.hasChanged ||= "blocker" in result || result.isNew;
		require_rules.noteNews(session, environment.name, result.ousted.map(require_rules.pullOwning));
		return "blocker" in result ? require_rules.heldBy(result.blocker) : void 0;
	}
	async isOutOfDate(all, outcomes) {
		const { session } = this;
		if (!this.hasChanged) return false;
		this.hasChanged = false;
		const now = await session.lookups.freshPull(this.number);
		this.isOvertaken ||= this.isBehind(now);
		session.records.forget();
		if (all.filter(({ label }) => require_pulls.carries(now, label)).length !== outcomes.length) return true;
		for (const { environment, names } of outcomes) {
			const ledger = await session.records.read(environment.name);
			if (!require_pulls.carries(now, environment.label) || require_rules.admitted(ledger, names, this.number).length < names.length) return true;
		}
		return false;
	}
	async record(pull, outcomes, plan) {
		const { session } = this;
		const environments = outcomes.map(({ environment }) => environment.name);
		const freed = new Set(environments.filter(({ key }) => this.isOvertaken || this.released.has(key)));
		const selections = new Map();
		await session.records.update(environments, async (ledger) => {
			const outcome = outcomes.find(({ environment }) => require_rules.isSameName(environment.name.key, ledger.name.key));
			if (outcome) selections.set(outcome, await this.note(pull, outcome, ledger, freed));
		});
		for (const { deployments, remarks } of selections.values()) {
			plan.deployments.push(...deployments);
			for (const remark of remarks) session.log.info(remark);
		}
		const waitedFor = plan.blocked.flatMap(({ environment: { name }, obstacle }) => obstacle.kind === "refused" || freed.has(name) ? [] : name);
		if ((await Promise.all([...freed, ...waitedFor].map((name) => session.records.read(name)))).some(({ record }) => record.pipelines.length)) session.lookups.forgetBranches();
		if (freed.size) session.records.forget();
		await require_rules.handOver(session, [...freed], "freed");
		await require_rules.handOver(session, waitedFor, "passing");
	}
	async note(pull, outcome, ledger, freed) {
		const { session, request, number, packages, sha } = this;
		const { environment, names, obstacle } = outcome;
		const pipeline = require_rules.register(ledger, await settingsOf(session, request, environment), false);
		const mayUndo = packages && pipeline?.queue.some((waiter) => waiter.pull === number);
		const isStale = this.isBehind(mayUndo ? await session.lookups.freshPull(number) : pull);
		if (pipeline?.handOver && !(isStale && !outcome.refusal)) {
			const waiter = {
				pull: number,
				services: require_rules.servicesOf(names),
				head: packages?.sha
			};
			const hasLeft = await require_rules.keepPlace(session, pipeline, names, waiter, obstacle ? "blocked" : "granted");
			if (hasLeft) require_rules.noteNews(session, environment.name, pipeline.queue.map((other) => other.pull));
			if (hasLeft && (packages || !names.length)) freed.add(environment.name);
			if (!obstacle && !names.length) require_rules.noteIdle(pipeline, pull.head);
		}
		const superseded = require_superseded.supersededInPull(pull, sha);
		const candidate = {
			commit: {
				sha,
				source: number
			},
			isHead: true,
			version: request.version,
			packages
		};
		const selection = await selectDeployments(session, candidate, {
			environment,
			names: obstacle || superseded || isStale || !sha ? [] : names,
			ledger,
			pipeline
		});
		if (superseded) selection.remarks.push(superseded.words(require_core.quote));
		return selection;
	}
};
async function planPull(session, request, pull, sha) {
	if (!pull.isFork) return new PullPlanner(session, request, pull.number, sha).plan();
	const requested = environmentsOf(request).filter(({ label }) => require_pulls.carries(pull, label));
	const obstacle = require_rules.refused(() => require_superseded.FORK);
	return {
		...emptyPlan(),
		requested,
		blocked: requested.map((environment) => ({
			environment,
			obstacle
		}))
	};
}
async function whoseRun(session, request) {
	const { event, lookups } = session;
	const given = event.payload.pull_request;
	if (given) {
		const pull = await lookups.pull(given.number);
		return {
			pull,
			sha: given.head?.sha ?? pull.head
		};
	}
	const isRollback = request.rollback.length > 0;
	if (require_superseded.isDispatch(session) ? !request.handOver && !isRollback : event.name !== "push") return "nobody";
	if (event.branch === await lookups.defaultBranch()) return "branch";
	if (!require_superseded.isDispatch(session)) return "nobody";
	const pulls = event.branch === void 0 ? [] : await lookups.openPulls(event.branch);
	const labels = environmentsOf(request).map(({ label }) => label);
	const pull = pulls.find((candidate) => labels.some((label) => require_pulls.carries(candidate, label))) ?? pulls[0];
	if (!pull) return isRollback ? "branch" : "lapsed";
	return {
		pull,
		sha: event.sha ?? pull.head
	};
}
async function warnOfSeparators({ records, log }, request) {
	const suspects = new Set();
	for (const { name } of environmentsOf(request)) {
		const odd = [name.environment, ...request.services].filter((each) => /[\s;]/.test(each));
		if (odd.length && (await records.read(name)).sha === void 0) for (const each of odd) suspects.add(each);
	}
	records.forget();
	for (const name of suspects) log.warn(`${require_core.quote(name)} is taken as one name. If you meant several, separate them with commas.`);
}
async function plan$1(run, request) {
	const environments = environmentsOf(request);
	const session = require_rules.openSession(run, ({ name }) => request.labelPrefix + name.environment);
	await require_rules.orElse(warnOfSeparators(session, request), void 0);
	const whose = await whoseRun(session, request);
	let result = emptyPlan();
	let markdown;
	if (whose === "branch") result = await planBranch(session, request);
	else if (whose === "lapsed") await require_rules.handOver(session, environments.map(({ name }) => name), "passing");
	else if (whose !== "nobody") {
		const strays = strayLabels(whose.pull, request);
		for (const words of strays) run.log.warn(words(require_core.quote));
		result = await planPull(session, request, whose.pull, whose.sha);
		markdown = await require_rules.keepComment(session, {
			number: whose.pull.number,
			request,
			plan: result,
			strays,
			isWanted: request.comment
		});
	}
	await require_rules.refreshComments(session);
	if (typeof whose === "object" && require_superseded.isDispatch(session) && request.rollback.length) throw new require_core.ZervError(`Nothing is rolled back, since ${require_core.quote(whose.pull.branch)} is the branch of pull request #${whose.pull.number}. Deploy it with its label, or roll back to a tag.`);
	return {
		...result,
		willBeWoken: request.handOver && !request.rollback.length,
		woken: session.woken,
		markdown
	};
}
function blockedList({ blocked, willBeWoken }, reader) {
	const next = willBeWoken ? "This deploys by itself when its turn comes." : "Run this again once it is free.";
	return blocked.map(({ environment: { name, label }, service, obstacle }) => {
		const { reason, ...holding } = require_rules.explain(obstacle, label, reader);
		const isWaiting = obstacle.kind === "held" || obstacle.kind === "queued";
		return {
			environment: name.environment,
			service,
			...holding,
			reason: isWaiting ? `${reason} ${next}` : reason
		};
	});
}
function planMarkdown(plan, url) {
	const named = (environment, service) => require_action_core.code(environment) + (service ? ` ${require_action_core.code(service)}` : "");
	const idle = plan.granted.filter(({ name }) => !plan.deployments.some(({ environment }) => environment === name.environment));
	const rows = [
		...plan.deployments.map(({ environment, service, sha, version }) => [
			named(environment, service),
			"To deploy",
			version ? `${require_action_core.code(version)} (${require_core.short(sha)})` : require_core.short(sha)
		]),
		...idle.map(({ name }) => [
			named(name.environment),
			"Free",
			"Nothing to deploy; the log says why."
		]),
		...blockedList(plan, {
			literal: require_action_core.code,
			url
		}).map(({ environment, service, reason }) => [
			named(environment, service),
			"Blocked",
			reason
		])
	];
	return `### Deployments\n\n${rows.length ? require_action_core.table([
		"Environment",
		"State",
		"Details"
	], rows) : "No environment is requested."}`;
}
function namesOf(environments) {
	return environments.map(({ name }) => name.environment);
}
async function planPackages(run, request, host) {
	const [{ withDeployables }, { packageOptions }] = await Promise.all([Promise.resolve().then(() => require("./packages-deployable.js")), Promise.resolve().then(() => require("./action-packages.js"))]);
	const options = packageOptions(await require_action_core.readInputs("version"));
	if (!options.packages?.length) throw new require_core.ZervError("The input packages names none. Give all, or their names.");
	const result = await withDeployables({
		...options,
		packages: request.services.length ? request.services : options.packages
	}, host, (packages) => plan$1(run, {
		...request,
		services: [],
		packages
	}));
	if (!request.services.length) warnOfWideRollback(result);
	return result;
}
function warnOfWideRollback({ deployments }) {
	const names = new Set(deployments.flatMap(({ reason, service }) => reason === "rollback" ? service ?? [] : []));
	if (names.size < 2) return;
	require_action_core.log.warn(`This rolls back every package that differs: ${[...names].join(", ")}. To roll back only some, name them in services.`);
}
async function plan(host) {
	const inputs = await require_action_core.readInputs("plan");
	const { deployLabel, handOver, comment } = inputs;
	const within = require_deploy_inputs.scope(inputs);
	const rollback = (inputs.rollback ?? []).map((name) => require_deploy_inputs.knownEnvironment("rollback", name, within.environments));
	const request = {
		...within,
		rules: require_deploy_inputs.rules(inputs, within.environments),
		deployLabel,
		handOver,
		comment,
		rollback
	};
	const run = require_deploy_inputs.currentRun(host);
	const result = inputs.packages ? await planPackages(run, request, host) : await plan$1(run, {
		...request,
		version: inputs.version
	});
	const { deployments, deploy, woken } = result;
	const granted = namesOf(result.granted);
	const released = namesOf(result.released);
	const blocked = blockedList(result, {
		literal: require_core.quote,
		url: run.url,
		now: Date.now()
	});
	require_action_core.setOutputs({
		requested: namesOf(result.requested),
		granted,
		blocked,
		released,
		deployments,
		deploy,
		woken
	});
	require_action_core.log.info(`Granted: ${granted.join(", ") || "none"}. Released: ${released.join(", ") || "none"}.`);
	for (const reason of new Set(blocked.map((entry) => entry.reason))) require_action_core.log.warn(`Blocked: ${reason}`);
	require_action_core.writeSummary(() => result.markdown ?? planMarkdown(result, run.url));
}
exports.plan = plan;
