import { lines } from '../base/text.js';
import { program } from './program.js';
import { fromDistances, type Snapshot, type SnapshotOptions } from './snapshot.js';

/** One row for each check-in on the main line behind the checkout, and one more for each further tag on it. */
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

export async function read({ directory }: SnapshotOptions): Promise<Snapshot> {
  const fossil = program('fossil', directory);
  // One after another, since each may lock the checkout's database.
  const changes = await fossil(['changes', '--differ']);
  const branch = await fossil(['branch', 'current']);
  const rows = lines(await fossil(['sql', '--readonly', LINE])).map((row) => row.replaceAll("'", '').split(' '));
  const tags = rows.flatMap(([steps, , , name]) =>
    name ? [{ name: Buffer.from(name, 'hex').toString().slice('sym-'.length), distance: Number(steps) }] : [],
  );
  const [, commit, time] = rows[0] ?? [];
  // Every repository starts with an empty check-in, so the number of steps back to it is the number of real ones.
  return {
    commit,
    dirty: changes !== '',
    branch,
    time: Number(time),
    ...fromDistances(tags, Number(rows.at(-1)?.[0])),
  };
}
