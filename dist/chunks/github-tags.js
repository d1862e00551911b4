"use strict";
const require_libraries_valibot = require("../libraries/valibot.js");
const require_core = require("../core.js");
const require_connect = require("./github-connect.js");
const PERMISSION = `${require_connect.WRITE} (and, if the commit's workflow files differ from the default branch's, to be an App token with the workflows permission, which permissions: cannot grant)`;
var Tags = class {
	client;
	refs;
	constructor(client) {
		this.client = client;
		this.refs = new require_connect.Refs(client);
	}
	async read(name) {
		const object = await this.refs.read(`tags/${name}`);
		return object && {
			sha: object.sha,
			commit: await this.peel(object)
		};
	}
	async list(prefix) {
		return new Map([...await this.refs.list(`tags/${prefix}`)].map(([ref, object]) => [ref.slice(5), object]));
	}
	async peel({ type, sha }) {
		if (type !== "tag") return sha;
		const reply = require_libraries_valibot.object({ object: require_connect.GitObject });
		const tag = await this.client.get({
			path: `git/tags/${sha}`,
			reply,
			doing: `read the tag ${sha}`,
			needs: require_connect.READ
		});
		return this.peel(tag.object);
	}
	async annotate(name, commit) {
		const existing = await this.read(name);
		return existing ? {
			created: false,
			commit: existing.commit
		} : this.create(name, commit);
	}
	async create(name, commit) {
		const { sha } = await this.client.write({
			method: "POST",
			path: "git/tags",
			body: {
				tag: name,
				message: `${name}\n`,
				object: commit,
				type: "commit"
			},
			reply: require_connect.Written,
			retry: "repeat",
			doing: `create the tag ${require_core.quote(name)}`,
			needs: PERMISSION
		});
		if (await this.swap(name, void 0, sha)) return {
			created: true,
			commit
		};
		for (let attempt = 1;; attempt++) {
			const existing = await this.read(name);
			if (existing) return {
				created: false,
				commit: existing.commit
			};
			if (!await this.client.backOff(attempt)) throw new require_core.ZervError(`The tag ${require_core.quote(name)} came and went. Run the job again.`);
		}
	}
	swap(name, before, after) {
		return this.refs.swap(`tags/${name}`, before, after, PERMISSION);
	}
};
Object.defineProperty(exports, "Tags", {
	enumerable: true,
	get: function() {
		return Tags;
	}
});
