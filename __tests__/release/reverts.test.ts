import { expect, test } from '@jest/globals';
import { Story } from './story.js';

/** One commit that reverts several. In the messages, AAA and BBB are whole hashes, and aaa and bbb short ones. */

function reverting(message, story = Story.start('v1.4.2').commit('feat!: x').commit('feat: y')) {
  const [a, b] = [story.find('feat!: x'), story.find('feat: y')];
  const hashes = { AAA: a, BBB: b, aaa: a.slice(0, 7), bbb: b.slice(0, 7) };
  return story.commit(message.replace(/AAA|BBB|aaa|bbb/g, (name) => hashes[name]));
}

test.each([
  'This reverts commits BBB and AAA.',
  'This reverts commits bbb, aaa',
  'This reverts commits bbb, and aaa.',
  'This reverts commits bbb aaa.',
  'This reverts commits `bbb` & `aaa`.',
  'This reverts commit bbb and aaa.',
  'This reverts commit BBB and commit AAA.',
  'This reverts bbb and aaa.',
  'Reverts commits bbb and aaa.',
  'They broke login. This reverts commit bbb. This also reverts commit aaa.',
  'This reverts commits BBB and\nAAA.',
  'This reverts commits\nBBB\nand AAA.',
  'This reverts commits bbb (feat: y, 2023-11-14) and aaa (feat(only)!: x,\n2023-11-14).',
  'This reverts commits bbb ("only y") and aaa ("x").',
  'This reverts commits:\n\n- BBB\n- AAA\n\nThey only worked on Linux.',
  'This reverts commits:\nbbb, aaa.',
  'This reverts the following commits:\n  bbb feat: y, but only on Linux\n  aaa Add x',
  'This reverts the following two commits:\n1. bbb\n2. aaa',
  '* This reverts commit BBB.\n* This reverts commit AAA.',
])('%j cancels both, under any title', async (body) => {
  for (const title of ['Revert x and y', 'revert: both', 'Back out the new API']) {
    expect([title, await reverting(`${title}\n\n${body}`).version()]).toEqual([title, '']);
  }
});

test.each([
  ['Revert x and y\n\nThis reverts commits bbb and aaa, which broke login.', ''],
  ['Revert the only two features\n\nThis reverts commits bbb (#2) and aaa (#1).', ''],
  ['revert: read-only mode\n\nThis reverts commits bbb (feat: y :(, 2023-11-14) and aaa.', ''],
  ['revert: both\n\nThis reverts commits bbb and aaa (except: docs).', '2.0.0'],
  ['revert: both\n\nThis reverts commits bbb and aaa in part.', '2.0.0'],
  ['revert: both\n\nThis reverts commits bbb (partially) and aaa.', '2.0.0'],
  ['revert: both\n\nThis reverts commits bbb and aaa\nexcept for the docs.', '2.0.0'],
  ['revert: both\n\nThis reverts commits:\n- bbb\n- aaa feat!: x (only the CLI)', '2.0.0'],
  ['revert: both\n\nThis reverts commits aaa..bbb.', '2.0.0'],
  ['Revert some of x and y\n\nThis reverts commits bbb and aaa.', '2.0.0'],
  ['revert: x\n\nThis reverts commit aaa, and bbb replaces it.', '1.5.0'],
  ['revert: x\n\nThis reverts commit aaa\n\nbbb stays.', '1.5.0'],
  ['revert: x\n\nThis reverts commit aaa, reversing\nchanges made to bbb.', '1.5.0'],
  ['docs: plan\n\nA later change\nreverts commit aaa.', '2.0.0'],
])('%j gives %j', async (message, expected) => {
  expect(await reverting(message).version()).toBe(expected);
});

test('if one of them was released, the revert is a patch and the other is not in the notes', async () => {
  const story = Story.start('v1.4.2').commit('feat!: x').tag('v2.0.0').commit('feat: y');
  const { version, notes } = await reverting('Undo\n\nThis reverts commits BBB and AAA.', story).next({ notes: true });
  expect(version).toBe('2.0.1');
  expect(notes.match(/^- \w+/gm)).toEqual(['- Undo']);
});
