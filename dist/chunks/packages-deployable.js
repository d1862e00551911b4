"use strict";
const require_core = require("../core.js");
const require_maps = require("./base-maps.js");
const require_versions = require("./packages-versions.js");
async function forkPoints(history, head, base) {
	const own = new Set(await history.settle([head, base], () => require_core.commitsAhead(head, base)));
	if (!own.size) return [head];
	const edge = [...new Set([...own].flatMap(({ parents = [] }) => parents))].filter((commit) => !own.has(commit));
	const behind = require_core.ancestry(edge.flatMap(({ parents = [] }) => parents));
	return edge.filter((commit) => !behind.has(commit));
}
async function deployablesOf(monorepo) {
	const { checkout, target } = monorepo.workspace;
	const { history } = checkout;
	const head = target.commit;
	const rows = await require_versions.flowVersions(monorepo, monorepo.selected, () => false);
	const versions = new Map(rows.map(({ member, versioned }) => [member.name, require_core.describe(versioned).semver]));
	const compared = new Map();
	const since = (id) => require_maps.once(compared, id, async () => monorepo.owners.affectedBy(await checkout.changes.between(id, head.id)));
	return {
		sha: head.id,
		names: [...versions.keys()],
		versionOf: (name) => Promise.resolve(versions.get(name) ?? ""),
		differingFrom: (commit) => since(commit).catch((error) => {
			if (!(error instanceof require_core.ZervError)) throw error;
			monorepo.host.log.info(`Cannot compare ${require_core.short(commit)} with ${require_core.short(head.id)}: ${error.message}`);
		}),
		changedSince: async (base) => {
			const forks = await forkPoints(history, head, history.graph.get(base));
			const changed = await Promise.all((forks.length ? forks.map(({ id }) => id) : [base]).map(since));
			return new Set(changed.flatMap((names) => [...names]));
		}
	};
}
async function withDeployables(given, host, use) {
	let opened;
	let closed;
	let close = () => void 0;
	const ended = new Promise((resolve) => close = resolve);
	const hold = async (give) => require_versions.withMonorepo(await require_versions.withPackageConfig(given, "flow", "release"), host, async (monorepo) => {
		give(await deployablesOf(monorepo));
		await ended;
	});
	const open = () => opened ??= new Promise((resolve, reject) => {
		closed = hold(resolve).catch(reject);
	});
	try {
		return await use(open);
	} finally {
		close();
		await closed;
	}
}
exports.withDeployables = withDeployables;
