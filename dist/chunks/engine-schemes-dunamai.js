"use strict";
const require_core = require("../core.js");
const require_compare = require("./dunamai-compare.js");
const require_dunamai = require("./engine-read-dunamai.js");
function inEachStyle(parts, options, converted) {
	const styled = (style) => options.format === void 0 ? require_core.unlessRefused(() => require_compare.textOf(parts, {
		...options,
		style
	})) : void 0;
	const [semver = converted.semver, pep440 = converted.pep440] = [styled("semver"), styled("pep440")];
	return {
		semver,
		pep440,
		pep440Public: require_core.publicPart(pep440),
		docker: require_core.asDockerTag(semver)
	};
}
function versionedAs(text, reading) {
	const { parts, fullCommit: sha, higher, dirtyFiles, unmatched } = reading;
	const { tag, branch, dirty = false, timestamp } = parts;
	const distance = BigInt(parts.distance);
	const { schema, vars } = require_core.versionFromText(text);
	const commit = {
		bumpedBranch: branch,
		bumpedCommitHash: sha && `g${sha}`,
		bumpedTimestamp: timestamp === void 0 ? void 0 : BigInt(timestamp)
	};
	return {
		version: {
			schema,
			vars: {
				...vars,
				...commit,
				distance,
				dirty
			}
		},
		origin: {
			sha,
			branch,
			baseTag: tag,
			baseVersion: tag && require_compare.plainVersion(parts),
			isBaseGiven: false,
			distance,
			dirty,
			dirtyFiles,
			higher,
			passedOver: () => unmatched.map((name) => ({
				tag: name,
				reason: "does not match the pattern"
			}))
		}
	};
}
function dunamaiScheme(vcs, options, branch) {
	return {
		read: (host, dirt) => require_dunamai.readDunamai(vcs, options, host, dirt),
		apply: (reading) => {
			const parts = {
				...reading.parts,
				branch: branch ?? reading.parts.branch
			};
			const versioned = versionedAs(require_compare.textOf(parts, options), {
				...reading,
				parts
			});
			return Promise.resolve({
				...versioned,
				formats: inEachStyle(parts, options, require_core.formatsOf(versioned.version))
			});
		}
	};
}
Object.defineProperty(exports, "dunamaiScheme", {
	enumerable: true,
	get: function() {
		return dunamaiScheme;
	}
});
Object.defineProperty(exports, "versionedAs", {
	enumerable: true,
	get: function() {
		return versionedAs;
	}
});
