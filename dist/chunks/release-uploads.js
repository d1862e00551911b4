"use strict";
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_stream_promises = require("node:stream/promises");
const require_core = require("../core.js");
const require_assets = require("./release-assets.js");
async function isSame({ path, size }, { digest, size: uploadedSize }) {
	if (size !== uploadedSize || !digest?.startsWith("sha256:")) return size === uploadedSize;
	const hash = (0, node_crypto.createHash)("sha256");
	await (0, node_stream_promises.pipeline)((0, node_fs.createReadStream)(path), hash);
	return digest === `sha256:${hash.read().toString("hex")}`;
}
async function attachAssets(releases, release, assets, log) {
	const keep = async (asset, uploads) => {
		const found = uploads.find(({ name }) => require_assets.assetKey(name) === require_assets.assetKey(asset.name));
		if (found?.state === "uploaded" && await isSame(asset, found)) return found;
		if (found?.state === "uploaded" && !release.draft) {
			log.warn(`The published asset ${require_core.quote(found.name)} differs from the file here, and stays as it is.`);
			return found;
		}
		if (found) await releases.removeAsset(found);
	};
	for (const asset of assets) {
		if (await keep(asset, release.assets)) continue;
		if (release.immutable) throw new require_core.ZervError(`The release ${require_core.quote(release.tag_name)} is published and immutable, so it cannot get the asset ${require_core.quote(asset.name)}. Attach it to the next release.`);
		const readBack = async () => keep(asset, await releases.listAssets(release));
		await releases.upload(release, asset.name, await (0, node_fs.openAsBlob)(asset.path), readBack);
		log.info(`Uploaded ${asset.name}.`);
	}
}
exports.attachAssets = attachAssets;
