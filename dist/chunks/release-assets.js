"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_libraries_tinyglobby = require("../libraries/tinyglobby.js");
const require_core = require("../core.js");
const LARGEST_SIZE = 2 ** 31 - 1;
const MOST_ASSETS = 1e3;
function assetKey(name) {
	return name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().split(/[^\w-]+/).filter(Boolean).join(".");
}
function matchesOf(pattern, directory, ignore) {
	const found = require_libraries_tinyglobby.globSync(pattern, {
		cwd: directory,
		ignore,
		absolute: true,
		expandDirectories: false
	});
	if (found.length) return found.sort();
	throw new require_core.ZervError(`The asset ${require_core.quote(pattern)} matches no file in ${require_core.quote(directory)}. Build it before this step, or mend the pattern; for a folder's files, end it in /*.`);
}
function findAssets(patterns, directory) {
	const ignore = patterns.flatMap((pattern) => pattern.startsWith("!") ? pattern.slice(1) : []);
	const paths = patterns.flatMap((pattern) => pattern.startsWith("!") ? [] : matchesOf(pattern, directory, ignore));
	const assets = new Map();
	for (const path of new Set(paths)) {
		const asset = {
			name: (0, node_path.basename)(path),
			path,
			size: (0, node_fs.statSync)(path).size
		};
		const shown = (file) => require_core.quote((0, node_path.relative)(directory, file));
		const twin = assets.get(assetKey(asset.name));
		if (twin) throw new require_core.ZervError(`The assets ${shown(twin.path)} and ${shown(path)} would get the same name. Rename one.`);
		if (!asset.size || asset.size > LARGEST_SIZE) throw new require_core.ZervError(`The asset ${shown(path)} has ${asset.size} bytes, and GitHub takes from 1 byte to under 2 GiB. Leave it out.`);
		assets.set(assetKey(asset.name), asset);
	}
	if (assets.size > MOST_ASSETS) throw new require_core.ZervError(`There are ${assets.size} assets, and a release takes ${MOST_ASSETS}. Put them in an archive.`);
	return [...assets.values()];
}
exports.assetKey = assetKey;
exports.findAssets = findAssets;
