"use strict";
const require_core = require("../core.js");
const require_program = require("./vcs-program.js");
const require_dunamai = require("./engine-read-dunamai.js");
const LINE = `
  WITH RECURSIVE line(rid, steps) AS (
    SELECT CAST(value AS INTEGER), 0 FROM vvar WHERE name = 'checkout'
    UNION ALL SELECT pid, steps + 1 FROM line JOIN plink ON cid = rid AND isprim
  )
  SELECT steps || ' ' || uuid || ' ' || strftime('%s', event.mtime) || ' ' || hex(ifnull(tagname, ''))
  FROM line JOIN blob USING (rid) JOIN event ON objid = line.rid
  LEFT JOIN tagxref ON tagxref.rid = line.rid AND tagtype = 1
  LEFT JOIN tag ON tag.tagid = tagxref.tagid AND tagname LIKE 'sym-%'
  ORDER BY steps, tagxref.mtime DESC`;
async function read({ directory }) {
	const fossil = require_program.program("fossil", directory);
	const changes = await fossil(["changes", "--differ"]);
	const branch = await fossil(["branch", "current"]);
	const rows = require_core.lines(await fossil([
		"sql",
		"--readonly",
		LINE
	])).map((row) => row.replaceAll("'", "").split(" "));
	const tags = rows.flatMap(([steps, , , name]) => name ? [{
		name: Buffer.from(name, "hex").toString().slice(4),
		distance: Number(steps)
	}] : []);
	const [, commit, time] = rows[0] ?? [];
	return {
		commit,
		dirty: changes !== "",
		branch,
		time: Number(time),
		...require_dunamai.fromDistances(tags, Number(rows.at(-1)?.[0]))
	};
}
exports.read = read;
