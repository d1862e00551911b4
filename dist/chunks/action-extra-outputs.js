"use strict";
const require_core = require("../core.js");
const require_words = require("./base-words.js");
const require_action_core = require("../action-core.js");
const byTemplate = (outputTemplate, versioned) => require_core.renderText(versioned, { outputTemplate });
const byArguments = async (args, { version }) => {
	const [{ flagParser, readFlags }, { toRon }] = await Promise.all([Promise.resolve().then(() => require("./settings-flags.js")), Promise.resolve().then(() => require("./version-ron-write.js"))]);
	const options = {
		...await readFlags("version", flagParser("version").helpOption(false).parse(require_words.splitWords(args), { from: "user" })),
		source: "stdin",
		stdin: toRon(version)
	};
	return require_core.renderText(await require_core.runScheme(await require_core.manualScheme(options), {
		log: require_action_core.log,
		refreshesTags: false
	}), options);
};
const RENDERERS = {
	templates: byTemplate,
	outputFormats: (format, versioned) => require_core.renderText(versioned, { outputFormat: format }),
	outputTemplates: (template, versioned) => byTemplate(template.replaceAll("\\\"", "\""), versioned),
	customOutputs: byArguments
};
async function renderExtras(versioned, inputs, reserved) {
	const extras = {
		templates: new Map(),
		versions: new Map()
	};
	const seen = new Set();
	for (const input of Object.keys(RENDERERS)) for (const [name, value] of Object.entries(inputs[input] ?? {})) {
		const problem = (fault) => new require_core.ZervError(`${require_core.quote(name)} in the input ${require_core.separated(input, "-")}: ${fault}`);
		const folded = name.toLowerCase();
		if (!/^[A-Za-z_][\w-]*$/.test(name)) throw problem("this is no output name. Use letters, digits, - and _.");
		if (seen.has(folded) || input === "templates" && reserved.includes(folded)) throw problem("another output has this name. Pick a different one.");
		seen.add(folded);
		try {
			const rendered = await RENDERERS[input](require_core.asText("Its value", value), versioned);
			extras[input === "templates" ? "templates" : "versions"].set(name, rendered);
		} catch (error) {
			throw problem(require_core.messageOf(error));
		}
	}
	return {
		templates: Object.fromEntries(extras.templates),
		versions: Object.fromEntries(extras.versions)
	};
}
exports.renderExtras = renderExtras;
