"use strict";
const require_core = require("../core.js");
const require_action_core = require("../action-core.js");
const require_explain = require("./release-explain.js");
const require_libraries_valibot = require("../libraries/valibot.js");
const require_maps = require("./base-maps.js");
const require_find_next = require("./release-find-next.js");
const require_patterns = require("./base-patterns.js");
const require_pulls = require("./github-pulls.js");
const require_tags = require("./github-tags.js");
const require_settings = require("../settings.js");
const require_contents = require("./release-contents.js");
const require_connect = require("./github-connect.js");
const require_github = require("./action-github.js");
const pulls = new WeakMap();
const defaultBranches = new WeakMap();
function pullOf({ client }, number) {
	return require_maps.once(pulls, client, () => require_pulls.readPull(client, number));
}
async function isReleaseBranch(branch, { client, host, policy }) {
	if (require_find_next.channelOf(require_find_next.readChannels(policy.channels ?? {}), branch) !== void 0) return true;
	if (policy.releaseBranches) return require_patterns.matchesBranch(policy.releaseBranches, branch);
	return branch === await require_maps.once(defaultBranches, client, () => require_pulls.defaultBranch(client, host.event));
}
const MergeSettings = require_libraries_valibot.object({
	allow_merge_commit: require_libraries_valibot.fallback(require_libraries_valibot.boolean(), true),
	allow_rebase_merge: require_libraries_valibot.fallback(require_libraries_valibot.boolean(), true),
	allow_squash_merge: require_libraries_valibot.fallback(require_libraries_valibot.boolean(), true),
	squash_merge_commit_title: require_libraries_valibot.fallback(require_libraries_valibot.string(), "COMMIT_OR_PR_TITLE"),
	squash_merge_commit_message: require_libraries_valibot.fallback(require_libraries_valibot.string(), "COMMIT_MESSAGES"),
	merge_commit_title: require_libraries_valibot.fallback(require_libraries_valibot.string(), "MERGE_MESSAGE"),
	merge_commit_message: require_libraries_valibot.fallback(require_libraries_valibot.string(), "PR_TITLE")
});
const OpenPull = require_libraries_valibot.object({
	number: require_libraries_valibot.number(),
	state: require_libraries_valibot.optional(require_libraries_valibot.literal("open")),
	title: require_libraries_valibot.fallback(require_libraries_valibot.string(), ""),
	body: require_libraries_valibot.fallback(require_libraries_valibot.string(), ""),
	merge_commit_sha: require_libraries_valibot.fallback(require_libraries_valibot.string(), ""),
	head: require_libraries_valibot.object({
		ref: require_libraries_valibot.string(),
		sha: require_libraries_valibot.string()
	}),
	base: require_libraries_valibot.object({
		ref: require_libraries_valibot.string(),
		repo: require_libraries_valibot.fallback(MergeSettings, require_libraries_valibot.getFallbacks(MergeSettings))
	})
});
async function findTrialMerge({ checkout }, pull, { host }) {
	const { ref, sha } = host.event;
	for (const id of [checkout.status.commit, ref.startsWith("refs/pull/") ? sha : pull.merge_commit_sha]) {
		const commit = id ? await checkout.commit(id) : void 0;
		if (commit?.parents?.[1]?.id === pull.head.sha) return commit;
	}
	throw new require_core.ZervError("The event names no trial merge of this pull request's head. Resolve any conflicts, and use the pull_request event, which waits for that merge.");
}
function mergeMessage({ number, title, body, head, base: { repo } }) {
	return `${repo.merge_commit_title === "PR_TITLE" ? `${title} (#${number})` : `Merge pull request #${number} from owner/${head.ref}`}\n\n${{
		PR_TITLE: title,
		PR_BODY: body
	}[repo.merge_commit_message] ?? ""}`;
}
function squashMessage({ number, title, body, base: { repo } }, messages) {
	const [onlyTitle, ...onlyBody] = messages.length === 1 ? (messages[0] ?? "").split("\n") : [];
	return `${(repo.squash_merge_commit_title === "PR_TITLE" ? void 0 : onlyTitle) ?? title} (#${number})\n\n${{
		COMMIT_MESSAGES: (onlyTitle === void 0 ? messages.map((message) => `* ${message}`) : onlyBody).join("\n"),
		PR_BODY: body
	}[repo.squash_merge_commit_message] ?? ""}`;
}
function rewritten(range, message, squashed) {
	const { head, ahead, counted, entryOf, dependenciesIn } = range;
	const entry = require_find_next.readEntry(`author <> ${head.time ?? 0}\n\n${message}`);
	const replaced = counted.filter((commit) => squashed.has(commit));
	const through = replaced.map((commit) => dependenciesIn?.(commit) ?? []);
	const headThrough = through.every(({ length }) => length) ? [...new Set(through.flat())] : [];
	return {
		...range,
		ahead: ahead.filter((commit) => !squashed.has(commit)),
		counted: [...new Set([...replaced.length ? [head] : [], ...counted.filter((commit) => !squashed.has(commit))])],
		squash: squashed.size ? head : void 0,
		entryOf: (commit) => commit === head ? entry : entryOf(commit),
		dependenciesIn: (commit) => commit === head && replaced.length ? headThrough : dependenciesIn?.(commit) ?? []
	};
}
async function readCommitsOf(history, trialMerge) {
	const [base, head = trialMerge] = trialMerge.parents ?? [];
	const own = await history.settle([trialMerge], () => require_core.commitsAhead(head, base));
	const ids = own.flatMap(({ id, parents = [] }) => parents.length < 2 ? id : []).reverse();
	return {
		own,
		messages: (await require_core.readObjects(history.git, ids)).map((text) => String(text).replace(/^[^]*?\n\n/, ""))
	};
}
const commitsByMerge = new WeakMap();
async function previewOf(workspace, pull, occasion) {
	const { history } = workspace.checkout;
	const commit = await findTrialMerge(workspace, pull, occasion);
	const merged = (message, squashed = []) => {
		const rewrite = (range) => rewritten(range, message, new Set(squashed));
		return require_find_next.findNext({
			...workspace,
			target: {
				commit,
				branch: pull.base.ref
			},
			rewrite
		}, occasion.policy);
	};
	const squashed = async () => {
		const { own, messages } = await require_maps.once(commitsByMerge, commit, () => readCommitsOf(history, commit));
		return merged(squashMessage(pull, messages), own);
	};
	const { repo } = pull.base;
	if (!repo.allow_merge_commit && !repo.allow_rebase_merge) return { next: await squashed() };
	const next = await merged(repo.allow_merge_commit ? mergeMessage(pull) : "");
	const other = repo.allow_squash_merge && pull.title ? await squashed() : next;
	return nextVersion(other) === nextVersion(next) ? { next } : {
		next,
		ifSquashed: other
	};
}
function nextVersion(next) {
	return next.kind === "none" ? void 0 : require_find_next.versionOf(next.tag);
}
async function previewMerge(workspace, occasion) {
	const { success, output: pull } = require_libraries_valibot.safeParse(OpenPull, occasion.host.event.payload.pull_request);
	if (!success) return void 0;
	try {
		if (await isReleaseBranch(pull.base.ref, occasion)) return await previewOf(workspace, pull, occasion);
		return { next: require_find_next.nothing(`${pull.base.ref} is no release branch`) };
	} catch (error) {
		if (!(error instanceof require_core.ZervError)) throw error;
		return {
			next: require_find_next.nothing("it cannot be worked out"),
			problem: error.message
		};
	}
}
function withoutPost(version) {
	return {
		...version,
		post: void 0,
		semver: void 0
	};
}
function tagText(version) {
	const { semver, pep440Public } = require_core.formatsOf(version);
	return require_core.toPep440(version).release.length > 3 ? pep440Public : semver;
}
async function findCandidate(workspace, number, occasion) {
	const { checkout, target } = workspace;
	const { host, policy } = occasion;
	const head = host.event.payload.pull_request?.head;
	if (!require_patterns.matchesBranch(policy.preReleaseBranches, head?.ref)) return require_find_next.nothing(`${require_core.quote(head?.ref)} is no pre-release branch`);
	const pull = await pullOf(occasion, number);
	if (pull.isFork) return require_find_next.nothing("the pull request is from a fork");
	if (!require_pulls.carries(pull, policy.preReleaseTagLabel)) return require_find_next.nothing(`the pull request is not open with the label ${require_core.quote(policy.preReleaseTagLabel)}`);
	if (target.commit.id !== head?.sha) return require_find_next.nothing("the checkout is not the pull request's head or its merge commit");
	const options = {
		...policy,
		schema: "standard-base-prerelease-post",
		schemaRon: void 0
	};
	const state = {
		...await require_core.flowStateOf(workspace, options, host),
		dirtyFiles: []
	};
	const { base } = state;
	if (base && !state.distance) return base.commit === target.commit.id && !require_core.isFinal(base.version) ? require_find_next.alreadyTagged(base) : require_find_next.nothing(`nothing has changed since ${base.name}`);
	const { version } = await (await require_core.flowScheme(options)).apply(require_core.readingOf(state, options, host));
	const own = require_core.parse(tagText(version));
	const rivals = checkout.tags.from(own).filter((tag) => !require_core.compareParsed(withoutPost(tag.version), withoutPost(own)) && require_core.compareParsed(tag.version, own) >= 0);
	const commits = rivals.map(({ commit }) => commit);
	if (rivals.length && await checkout.history.reaches(commits, [target.commit.id])) return {
		...require_find_next.nothing("a later candidate already contains this commit"),
		isSuperseded: true
	};
	const post = rivals.reduce((free, { version: { post = 0n } }) => post < free ? free : post + 1n, own.post ?? 0n);
	const text = tagText(rivals.length ? {
		...version,
		vars: {
			...version.vars,
			post
		}
	} : version);
	return {
		...require_find_next.nothing(`a candidate for pull request #${number}`),
		kind: "new",
		tag: require_find_next.spellTag(workspace, text, base)
	};
}
async function decide(workspace, occasion) {
	const { checkout, target } = workspace;
	const { policy, host } = occasion;
	const { event } = host;
	const number = event.payload.pull_request?.number;
	if (number !== void 0) return findCandidate(workspace, number, occasion);
	if (event.tag !== void 0) {
		const { tag } = await checkout.locate(target.commit, { preferred: target.pushedTag });
		return tag !== void 0 && tag.name === target.pushedTag ? require_find_next.alreadyTagged(tag, require_find_next.policyOf(policy).bump) : require_find_next.nothing(`${require_core.quote(event.tag)} is no version tag on this commit`);
	}
	const branch = policy.bumpedBranch ?? target.branch;
	return await isReleaseBranch(branch, occasion) ? require_find_next.findNext({
		...workspace,
		target: {
			...target,
			branch
		}
	}, policy) : require_find_next.nothing(`${branch ? require_core.quote(branch) : "a detached commit"} is no release branch`);
}
const Uploaded = require_libraries_valibot.object({
	id: require_libraries_valibot.number(),
	name: require_libraries_valibot.string(),
	state: require_libraries_valibot.string(),
	size: require_libraries_valibot.number(),
	digest: require_libraries_valibot.nullish(require_libraries_valibot.string())
});
const Release = require_libraries_valibot.object({
	id: require_libraries_valibot.number(),
	tag_name: require_libraries_valibot.string(),
	html_url: require_libraries_valibot.string(),
	upload_url: require_libraries_valibot.optional(require_libraries_valibot.string(), ""),
	draft: require_libraries_valibot.optional(require_libraries_valibot.boolean(), false),
	immutable: require_libraries_valibot.optional(require_libraries_valibot.boolean(), false),
	assets: require_libraries_valibot.optional(require_libraries_valibot.array(Uploaded), [])
});
var Releases = class {
	client;
	constructor(client) {
		this.client = client;
	}
	findPublished(tag) {
		const path = `releases/tags/${encodeURIComponent(tag)}`;
		return this.client.find({
			path,
			reply: Release,
			doing: `read the release ${require_core.quote(tag)}`,
			needs: require_connect.READ
		});
	}
	findLatest() {
		return this.client.find({
			path: "releases/latest",
			reply: Release,
			doing: "read the latest release",
			needs: require_connect.READ
		});
	}
	pages() {
		return this.client.pages({
			path: "releases",
			reply: require_libraries_valibot.array(Release),
			doing: "list the releases",
			needs: require_connect.READ
		});
	}
	async find(tag) {
		const published = await this.findPublished(tag);
		if (published) return published;
		const own = [];
		for await (const page of this.pages()) own.push(...page.filter(({ tag_name: name }) => name === tag));
		return own.sort((a, b) => Number(a.draft) - Number(b.draft) || a.id - b.id)[0];
	}
	create({ tag, notes, rank, isDraft }) {
		const state = isDraft ? { draft: true } : { make_latest: String(rank === "latest") };
		return this.client.write({
			method: "POST",
			path: "releases",
			body: {
				tag_name: tag,
				name: tag,
				body: notes,
				prerelease: rank === "pre-release",
				...state
			},
			reply: Release,
			retry: () => this.find(tag),
			doing: `create the release ${require_core.quote(tag)}`,
			needs: require_connect.WRITE
		});
	}
	publish({ id, tag_name: tag }, rank) {
		return this.client.write({
			method: "PATCH",
			path: `releases/${id}`,
			body: {
				tag_name: tag,
				draft: false,
				make_latest: String(rank === "latest")
			},
			reply: Release,
			retry: () => this.findPublished(tag),
			doing: `publish the release ${require_core.quote(tag)}`,
			needs: require_connect.WRITE
		});
	}
	async markLatest({ id, tag_name: tag }) {
		const doing = `mark the release ${require_core.quote(tag)} as latest`;
		await this.client.write({
			method: "PATCH",
			path: `releases/${id}`,
			body: { make_latest: "true" },
			reply: Release,
			retry: "repeat",
			doing,
			needs: require_connect.WRITE
		});
	}
	removeDraft({ id, tag_name: tag }) {
		return this.remove(`releases/${id}`, `remove a second draft of ${require_core.quote(tag)}`);
	}
	removeAsset({ id, name }) {
		return this.remove(`releases/assets/${id}`, `replace the asset ${require_core.quote(name)}`);
	}
	listAssets({ id, tag_name: tag }) {
		const doing = `list the assets of ${require_core.quote(tag)}`;
		return this.client.list({
			path: `releases/${id}/assets`,
			reply: require_libraries_valibot.array(Uploaded),
			doing,
			needs: require_connect.READ
		});
	}
	upload(release, name, file, readBack) {
		const url = `${release.upload_url.replace(/\{.*/, "")}?name=${encodeURIComponent(name)}`;
		const doing = `upload the asset ${require_core.quote(name)}`;
		return this.client.upload({
			url,
			file,
			reply: Uploaded,
			retry: readBack,
			doing,
			needs: require_connect.WRITE
		});
	}
	async remove(path, doing) {
		try {
			await this.client.write({
				method: "DELETE",
				path,
				reply: require_connect.NoContent,
				retry: "repeat",
				doing,
				needs: require_connect.WRITE
			});
		} catch (error) {
			if (!(error instanceof require_connect.ApiError) || error.status !== 404) throw error;
		}
	}
};
var Publisher = class {
	client;
	workspace;
	tag;
	log;
	tags;
	releases;
	listed;
	constructor(client, workspace, tag, log) {
		this.client = client;
		this.workspace = workspace;
		this.tag = tag;
		this.log = log;
		this.tags = new require_tags.Tags(client);
		this.releases = new Releases(client);
	}
	async moveFloatingTags() {
		const { version, name } = this.tag;
		if (!require_core.isFinal(version) || version.epoch) return void 0;
		const failures = new Map();
		for (const length of [1, 2].filter((count) => count < version.release.length)) {
			const short = require_find_next.floatingName(this.tag, length);
			await this.float(short, length).catch((error) => {
				if (!(error instanceof require_core.ZervError)) throw error;
				failures.set(short, error);
			});
		}
		if (!failures.size) return void 0;
		const [first] = failures.values();
		return new require_core.ZervError(`${name} is released, but ${[...failures.keys()].map(require_core.quote).join(" and ")} could not be moved to it. If a ruleset protects these tags, exclude them from it and run the job again, or set floating-tags: false. ${require_core.messageOf(first)}`);
	}
	async publish({ notes, assets, draft, isNewTag }) {
		const { name, version } = this.tag;
		const isDraft = draft || assets.length > 0;
		let release = isNewTag && !isDraft ? void 0 : await this.releases.find(name);
		release ??= await this.create(notes, isDraft);
		if (assets.length) await (await Promise.resolve().then(() => require("./release-uploads.js"))).attachAssets(this.releases, release, assets, this.log);
		if (release.draft && !draft) release = await this.releases.publish(release, await this.rank());
		if (!release.draft && require_core.isFinal(version)) await this.handBackLatest();
		return release;
	}
	async create(notes, isDraft) {
		const { name: tag } = this.tag;
		const made = await this.releases.create({
			tag,
			notes,
			isDraft,
			rank: await this.rank()
		});
		const first = made.draft ? await this.releases.find(tag) : void 0;
		if (!first || first.id === made.id) return made;
		await this.releases.removeDraft(made);
		return first;
	}
	async rank() {
		const { version } = this.tag;
		const higher = await this.higher();
		return !require_core.isFinal(version) ? "pre-release" : require_core.leadsLine(version, 0, higher) ? "latest" : "older";
	}
	async handBackLatest() {
		this.listed = void 0;
		const highest = require_core.highestTag((await this.higher()).filter(({ version }) => require_core.isFinal(version)));
		if (!highest || (await this.releases.findLatest())?.tag_name !== this.tag.name) return;
		const rightful = await this.releases.findPublished(highest.name);
		if (rightful) await this.releases.markLatest(rightful);
	}
	async list() {
		const { tags } = this.workspace.checkout;
		for (let attempt = 1; !this.listed; attempt++) {
			const listed = await this.tags.list(tags.filter.prefix);
			for (const [name, object] of listed) if (!tags.list.has(name) && tags.isVersion(name)) tags.add(name, await this.tags.peel(object));
			if (listed.has(this.tag.name)) this.listed = listed;
			else if (!await this.client.backOff(attempt, 5)) throw new require_core.ZervError(`GitHub does not list the tag ${require_core.quote(this.tag.name)} yet. Run the job again.`);
		}
		return this.listed;
	}
	async higher() {
		await this.list();
		return this.workspace.checkout.higherThan(this.tag.version);
	}
	async float(name, length) {
		const { tag } = this;
		for (let attempt = 1; attempt <= 5; attempt++) {
			const current = (await this.list()).get(name);
			const commit = current && await this.tags.peel(current);
			if (commit === tag.commit || !require_core.leadsLine(tag.version, length, await this.higher())) return;
			if (commit && !await this.isFloating(name, length, commit)) {
				this.log.warn(`${require_core.quote(name)} stays where it is, since it does not stand for an earlier release.`);
				return;
			}
			if (await this.tags.swap(name, current?.sha, tag.commit)) {
				this.log.info(`Moved ${name} to ${tag.name}.`);
				return;
			}
			this.listed = void 0;
		}
		throw new require_core.ZervError(`The tag ${require_core.quote(name)} keeps moving. Run the job again.`);
	}
	async isFloating(name, length, commit) {
		const { tag } = this;
		const { tags, history } = this.workspace.checkout;
		const short = {
			name,
			commit,
			text: name,
			version: require_core.parse(tag.version.release.slice(0, length).join("."))
		};
		const commits = tags.from(short.version).filter((other) => other.name !== tag.name && require_core.canBeAliasOf(short, other)).map((other) => other.commit);
		if (commits.includes(commit)) return true;
		return commits.length > 0 && await history.reaches([tag.commit], [commit]) && history.reaches([commit], commits);
	}
};
const RACES = 10;
async function versionWith(workspace, tag, { policy, host }) {
	const options = tag ? {
		...policy,
		tagVersion: void 0,
		anticipate: false
	} : policy;
	if (tag) workspace.checkout.tags.add(tag.name, tag.commit);
	const target = {
		...workspace.target,
		pushedTag: tag?.name ?? workspace.target.pushedTag
	};
	const state = await require_core.flowStateOf({
		...workspace,
		target
	}, options, host);
	return (await require_core.flowScheme(options)).apply(require_core.readingOf(tag ? {
		...state,
		dirtyFiles: []
	} : state, options, host));
}
function refuseDisagreement(tag, { version }) {
	const { semver, pep440 } = require_core.formatsOf(version);
	const shown = tag.version.semver ? semver : pep440;
	const parsed = require_core.tryParse(shown);
	if (parsed && !require_core.compareParsed(parsed, tag.version)) return;
	throw new require_core.ZervError(`The tag would be ${require_core.quote(tag.name)}, but the schema makes the outputs say ${require_core.quote(shown)}. Use a schema that shows the whole tag, such as standard. For releases by the calendar, set calver in the [release] table of zerv.toml instead of a calver schema.`);
}
async function assetsOf({ assets = [], directory = "." }) {
	return assets.length ? (await Promise.resolve().then(() => require("./release-assets.js"))).findAssets(assets, directory) : [];
}
async function refuseStaleBase({ kind, base }, { client, policy }) {
	if (policy.fetch || kind !== "new" || !base || (await new require_tags.Tags(client).read(base.name))?.commit === base.commit) return;
	throw new require_core.ZervError(`The last release in this clone is ${require_core.quote(base.name)}, but GitHub has no such tag on that commit. Push the tag, delete it here, or set fetch: true.`);
}
async function releaseIn(workspace, occasion, steps) {
	const { client, host, policy } = occasion;
	const { log } = host;
	for (let race = 1; race <= RACES; race++) {
		const next = await decide(workspace, occasion);
		if (next.kind === "none") {
			log.info(`Nothing to release: ${next.why}.`);
			return {
				next,
				versioned: await versionWith(workspace, void 0, occasion),
				created: false
			};
		}
		const { tag } = next;
		const planned = await versionWith(workspace, tag, occasion);
		refuseDisagreement(tag, planned);
		await steps.rehearse(planned);
		await refuseStaleBase(next, occasion);
		const assets = await assetsOf(policy);
		const notes = await require_contents.notesFor(workspace, tag, require_find_next.policyOf(policy), steps.repositoryUrl);
		if (steps.dryRun) {
			log.info(`Dry run: ${tag.name} ${next.kind === "new" ? "would be created" : "exists"}.`);
			return {
				next,
				versioned: planned,
				tag: tag.name,
				created: false,
				notes
			};
		}
		const tags = new require_tags.Tags(client);
		const { created, commit } = await (next.kind === "new" ? tags.create(tag.name, tag.commit) : tags.annotate(tag.name, tag.commit));
		if (commit !== tag.commit) {
			workspace.checkout.tags.add(tag.name, commit);
			continue;
		}
		log.info(created ? `Created ${tag.name}.` : `${tag.name} exists; adding only what is missing.`);
		const publisher = new Publisher(client, workspace, tag, log);
		const publication = {
			notes,
			assets,
			draft: policy.draft,
			isNewTag: created
		};
		const page = policy.githubRelease ? await publisher.publish(publication) : void 0;
		const failure = policy.floatingTags ? await publisher.moveFloatingTags() : void 0;
		return {
			next,
			versioned: await versionWith(workspace, tag, occasion),
			tag: tag.name,
			created,
			url: page?.html_url,
			isDraft: page?.draft,
			notes,
			failure
		};
	}
	throw new require_core.ZervError(`Other releases kept taking the number for ${require_core.quote(workspace.target.commit.id)}. Run the job again.`);
}
async function occasionOf({ client, host, options }) {
	const policy = {
		...require_settings.configDefaults("release"),
		...await require_core.withConfig(options, "flow", "release")
	};
	require_find_next.checkedPolicy(policy, host.log);
	if (!policy.githubRelease && (policy.draft || policy.assets?.length)) throw new require_core.ZervError("draft and assets need a GitHub Release, but github-release is false. Turn it on, or leave them out.");
	return {
		client,
		policy,
		host: {
			...host,
			refreshesTags: true,
			remoteDecides: true
		}
	};
}
async function release$1(request, steps) {
	const occasion = await occasionOf(request);
	return require_core.withWorkspace(occasion.policy, occasion.host, async (workspace) => {
		const released = await releaseIn(workspace, occasion, steps);
		for (const warning of released.next.warnings) occasion.host.log.warn(warning);
		return {
			...released,
			preview: await previewMerge(workspace, occasion)
		};
	});
}
const MOST_IN_SUMMARY = 30;
function reasonsTable(next) {
	const rows = require_explain.explainNext(next, require_action_core.code).map(({ heading, lines }) => [heading, require_core.listed(lines, MOST_IN_SUMMARY).join("<br>")]);
	return require_action_core.table(["Why this release?", ""], rows);
}
function releaseSummary({ next, tag, url = "", isDraft }, dryRun) {
	return `${tag ? `${dryRun ? "A real run would release" : isDraft ? "Tagged, with a draft release, as" : "Released as"} ${require_action_core.code(tag)}. ${url}` : "There is nothing to release."}\n\n${reasonsTable(next)}`;
}
function previewSummary({ next, ifSquashed, problem }) {
	if (problem) return `### No version can be given for the merge\n\n${require_action_core.escape(problem)}`;
	const section = (how, result) => `### ${how} would release ${result.kind === "none" ? "nothing" : require_action_core.code(result.tag.name)}\n\n${reasonsTable(result)}`;
	return [section("Merging", next), ...ifSquashed ? [section("Squashing", ifSquashed)] : []].join("\n\n");
}
function unlessTemplated(added, outputs) {
	const taken = new Set(Object.keys(outputs).map((name) => name.toLowerCase()));
	return Object.fromEntries(Object.entries(added).filter(([name]) => !taken.has(name)));
}
async function release(host) {
	const inputs = await require_action_core.readInputs("release");
	require_core.oneOf("scheme for release:", inputs.scheme, ["flow"]);
	if (inputs.packages) return (await Promise.resolve().then(() => require("./action-release-packages.js"))).releasePackages(inputs, host);
	const { dryRun } = inputs;
	const client = require_github.openClient(host);
	const released = await release$1({
		client,
		host,
		options: require_action_core.flowOptions(inputs)
	}, {
		dryRun,
		repositoryUrl: require_github.repositoryUrl(client),
		rehearse: (planned) => require_action_core.versionOutputs(planned, inputs)
	});
	const { next, versioned, tag, created, url, notes, preview, failure } = released;
	const outputs = await require_action_core.versionOutputs(versioned, inputs);
	const added = unlessTemplated({
		notes,
		"next-version": nextVersion(preview?.next ?? next)
	}, outputs);
	require_action_core.reportVersion(versioned, {
		...outputs,
		...added,
		created,
		tag,
		"release-url": url
	});
	if (tag ?? !preview) require_action_core.writeSummary(() => releaseSummary(released, dryRun));
	if (preview) require_action_core.writeSummary(() => previewSummary(preview));
	if (preview?.problem) require_action_core.log.warn(`No version can be given for the merge: ${preview.problem}`);
	for (const { heading, lines } of dryRun ? require_explain.explainNext(preview?.next ?? next, String) : []) for (const line of lines) require_action_core.log.info(`${heading}: ${line}`);
	if (failure) throw failure;
}
exports.Releases = Releases;
exports.decide = decide;
exports.nextVersion = nextVersion;
exports.occasionOf = occasionOf;
exports.previewMerge = previewMerge;
exports.release = release;
exports.releaseIn = releaseIn;
