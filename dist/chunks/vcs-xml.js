"use strict";
const ENTITIES = {
	amp: "&",
	lt: "<",
	gt: ">",
	quot: "\"",
	apos: "'"
};
function unescape(text) {
	return text.replace(/&(\w+);/g, (whole, name) => ENTITIES[name] ?? whole);
}
function elements(xml, name) {
	return xml.match(new RegExp(`<${name}[\\s>].*?</${name}>`, "gs")) ?? [];
}
function content(xml, name) {
	return unescape(elements(xml, name)[0]?.replace(/<[^>]*>/g, "") ?? "");
}
function attribute(xml, name) {
	return unescape(new RegExp(`\\s${name}=(["'])(.*?)\\1`).exec(xml)?.[2] ?? "");
}
Object.defineProperty(exports, "attribute", {
	enumerable: true,
	get: function() {
		return attribute;
	}
});
Object.defineProperty(exports, "content", {
	enumerable: true,
	get: function() {
		return content;
	}
});
Object.defineProperty(exports, "elements", {
	enumerable: true,
	get: function() {
		return elements;
	}
});
