"use strict";
const require_core = require("../core.js");
const require_fronts = require("./packages-fronts.js");
const require_release = require("./action-commands-release.js");
const require_find_next = require("./release-find-next.js");
const require_versions = require("./packages-versions.js");
const require_next = require("./packages-next.js");
const require_github = require("./action-github.js");
const require_packages = require("./action-packages.js");
const require_action_core = require("../action-core.js");
function hasFloatingTags({ workspace }, tag) {
	const floating = [1, 2].map((length) => require_find_next.floatingName(tag, length));
	return !require_core.isFinal(tag.version) || floating.every((name) => workspace.checkout.tags.list.get(name) === tag.commit);
}
async function finishedReleases(decided, { client, policy }) {
	const finished = new Map();
	if (!policy.fetch || !policy.githubRelease || policy.assets?.length) return finished;
	const open = new Map();
	for (const { view, next } of decided) {
		if (next?.kind !== "released" || policy.floatingTags && !hasFloatingTags(view, next.tag)) continue;
		if (!(await view.workspace.checkout.higherThan(next.tag.version)).length) open.set(next.tag.name, view.member);
	}
	if (open.size < 2) return finished;
	for await (const page of new require_release.Releases(client).pages()) {
		const before = finished.size;
		for (const { tag_name: tag, html_url: url, draft } of page) {
			const member = open.get(tag);
			if (member && !draft) finished.set(member, url);
		}
		if (finished.size === before || finished.size === open.size) break;
	}
	return finished;
}
var PackageReleases = class {
	monorepo;
	occasion;
	steps;
	decisions = new Map();
	constructor(monorepo, occasion, steps) {
		this.monorepo = monorepo;
		this.occasion = occasion;
		this.steps = steps;
	}
	async run() {
		const { monorepo, decisions, steps } = this;
		const results = new Map();
		const { selected } = monorepo;
		const { log } = this.occasion.host;
		await monorepo.map(selected, async (view) => decisions.set(view.member, await this.decide(view)));
		const isDue = (member) => decisions.get(member)?.kind !== "none";
		for (const { member, versioned } of await require_versions.flowVersions(monorepo, selected.filter((member) => !isDue(member)))) {
			await steps.rehearse(versioned);
			results.set(member, {
				next: decisions.get(member) ?? require_next.NEVER_RELEASED,
				versioned,
				created: false
			});
		}
		const idleWarnings = [...results.values()].flatMap(({ next }) => next.warnings);
		for (const warning of new Set(idleWarnings)) log.warn(warning);
		const due = selected.filter(isDue);
		await this.warnOfUnselected(due);
		log.info(`Packages with a release on this commit: ${due.length} of ${selected.length}.`);
		const tagged = due.map((member) => ({
			view: monorepo.view(member),
			next: decisions.get(member)
		}));
		const finished = steps.dryRun ? new Map() : await finishedReleases(tagged, this.occasion);
		for (const [index, member] of due.entries()) {
			log.info(`Package ${index + 1} of ${due.length}: ${member.name}`);
			const result = await this.release(monorepo.view(member), finished.get(member)).catch((error) => {
				if (!(error instanceof require_core.ZervError) || due.length < 2) throw error;
				throw new require_core.ZervError(`Stopped at ${require_core.quote(member.name)}, package ${index + 1} of ${due.length}, from which a re-run goes on. ${error.message}`);
			});
			decisions.set(member, result.next);
			results.set(member, result);
		}
		const previews = await monorepo.map(selected, async (view) => view.member.isReleased ? require_release.previewMerge(view.workspace, this.occasionFor(view)) : void 0);
		return selected.flatMap((member, index) => {
			const result = results.get(member);
			return result ? [{
				...result,
				member,
				preview: previews[index]
			}] : [];
		});
	}
	occasionFor({ options, host }) {
		return {
			...this.occasion,
			policy: options,
			host: {
				...this.occasion.host,
				log: host.log
			}
		};
	}
	async decide(view) {
		return view.member.isReleased ? require_release.decide(view.workspace, this.occasionFor(view)) : require_next.NEVER_RELEASED;
	}
	async release(view, finishedUrl) {
		const { member, workspace, options, host } = view;
		const occasion = this.occasionFor(view);
		const overtaken = this.decisions.get(member)?.kind === "new" ? this.overtakenDependency(member) : void 0;
		if (overtaken) {
			const why = `a newer commit has released its dependency ${overtaken.name}, so its release is left to that commit`;
			host.log.info(`Nothing to release: ${why}.`);
			const versioned = await require_versions.flowVersion(view, await require_core.flowScheme(options));
			return {
				next: {
					...require_find_next.nothing(why),
					isSuperseded: true
				},
				versioned,
				created: false
			};
		}
		occasion.client.renewDeadline();
		const quiet = {
			...occasion,
			host: {
				...occasion.host,
				log: {
					...host.log,
					info: () => void 0
				}
			}
		};
		const result = finishedUrl === void 0 ? await require_release.releaseIn(workspace, occasion, this.steps) : {
			...await require_release.releaseIn(workspace, quiet, {
				...this.steps,
				dryRun: true
			}),
			url: finishedUrl
		};
		if (finishedUrl !== void 0) host.log.info(`${result.tag ?? ""} is released already.`);
		for (const warning of require_next.warningsOf(view, result.next)) host.log.warn(warning);
		return result;
	}
	overtakenDependency(member) {
		return this.monorepo.withDependencies([member]).find((other) => {
			const next = this.decisions.get(other);
			return next?.kind === "none" && next.isSuperseded;
		});
	}
	async warnOfUnselected(due) {
		const others = this.monorepo.withDependencies(due).filter((member) => !this.decisions.has(member));
		const check = async (member) => {
			if ((await this.decide(this.monorepo.view(member))).kind !== "new") return;
			this.occasion.host.log.warn(`The dependency ${require_core.quote(member.name)} has changes that are not released, and is not among the packages named. Name it too, or use packages: all.`);
		};
		await Promise.allSettled(others.map(check));
	}
};
async function releasePackages$1(request, steps) {
	const options = await require_versions.withPackageConfig(request.options, "flow", "release");
	const occasion = await require_release.occasionOf({
		...request,
		options
	});
	return require_versions.withMonorepo(occasion.policy, occasion.host, (monorepo) => {
		if (occasion.policy.assets?.length && monorepo.selected.length > 1) throw new require_core.ZervError("assets would attach the same files to every release. Name one package with it.");
		return new PackageReleases(monorepo, occasion, steps).run();
	});
}
function rowOf(released, inputs) {
	const { member, versioned, tag, created, url, notes, preview } = released;
	const next = preview?.next ?? released.next;
	const remarks = [
		preview?.problem,
		preview?.ifSquashed && `squashing would release ${require_release.nextVersion(preview.ifSquashed) ?? "nothing"}`,
		preview && tag && `this commit has the candidate ${tag}`
	];
	const more = {
		created,
		tag,
		"release-url": url,
		"next-version": require_release.nextVersion(next),
		...require_fronts.namesOne(inputs) && { notes }
	};
	return {
		name: member.name,
		versioned,
		next,
		url: preview ? void 0 : url,
		remark: remarks.filter(Boolean).join("; "),
		more
	};
}
async function releasePackages(inputs, host) {
	const { dryRun } = inputs;
	const client = require_github.openClient(host);
	const results = await releasePackages$1({
		client,
		host,
		options: require_packages.packageOptions(inputs)
	}, {
		dryRun,
		repositoryUrl: require_github.repositoryUrl(client),
		rehearse: (planned) => require_action_core.versionOutputs(planned, inputs)
	});
	const rows = results.map((result) => rowOf(result, inputs));
	const released = results.filter(({ tag }) => tag).map(({ member }) => member.name);
	require_action_core.setOutputs({
		"released-packages": released,
		...await require_packages.packageOutputs(rows, inputs)
	});
	const heading = results.some(({ preview }) => preview) ? "Merging would release" : dryRun ? "A real run would release" : "Release";
	require_action_core.writeSummary(() => require_packages.releasesTable(heading, rows));
	for (const { member, preview } of results) if (preview?.problem) require_action_core.log.warn(`${member.name}: Merging would not release: ${preview.problem}`);
	const [failure, ...others] = results.flatMap((result) => result.failure ?? []);
	if (!failure) return;
	throw others.length ? new require_core.ZervError(`${failure.message} The same goes for ${others.length} more of the packages.`) : failure;
}
exports.releasePackages = releasePackages;
