"use strict";
function aligned(rows) {
	const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
	const lineOf = (row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ");
	return rows.map((row) => lineOf(row).trimEnd()).join("\n");
}
Object.defineProperty(exports, "aligned", {
	enumerable: true,
	get: function() {
		return aligned;
	}
});
