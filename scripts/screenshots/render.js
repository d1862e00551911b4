// Renders Markdown to a PNG file with Chromium, in a style close to GitHub's.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import MarkdownIt from 'markdown-it';

const WIDTH = 880;

const STYLE = `
  body { margin: 0; padding: 8px; font: 14px/1.5 'Liberation Sans', Arial, sans-serif; color: #1f2328; background: #fff; }
  article { border: 1px solid #d1d9e0; border-radius: 6px; overflow: hidden; }
  header { padding: 8px 16px; border-bottom: 1px solid #d1d9e0; background: #f6f8fa; color: #59636e; }
  main { padding: 2px 16px; }
  h2, h3, h4 { margin: 14px 0 8px; font-size: 16px; }
  a { color: #0969da; }
  code { padding: 2px 5px; border-radius: 6px; font: 12px 'Liberation Mono', monospace; background: #eff1f3; }
  table { margin: 14px 0; border-collapse: collapse; }
  th, td { padding: 6px 13px; border: 1px solid #d1d9e0; }
  tbody tr:nth-child(even) { background: #f6f8fa; }`;

/** The page is a local file, so Chromium needs no network. As root, it starts only without its sandbox. */
const FLAGS = [
  ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--hide-scrollbars'],
  ...['--disable-background-networking', '--disable-component-update', '--disable-sync'],
  '--host-resolver-rules=MAP * ~NOTFOUND',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function pageOf(heading, markdown) {
  const html = new MarkdownIt({ html: true, linkify: true }).render(markdown);
  return `<!doctype html><meta charset="utf-8"><style>${STYLE}</style>
    <body><article><header>${heading}</header><main>${html}</main></article>
    <script>document.body.dataset.height = document.body.offsetHeight;</script>`;
}

/** Writes a picture as tall as its content. `CHROMIUM` names the browser if it is not `chromium` on PATH. */
export function render(path, heading, markdown) {
  const folder = mkdtempSync(join(tmpdir(), 'zerv-screenshot-'));
  const page = join(folder, 'page.html');
  const chromium = (height, ...args) =>
    execFileSync(
      process.env.CHROMIUM ?? 'chromium',
      [...FLAGS, `--user-data-dir=${folder}`, `--window-size=${WIDTH},${height}`, ...args, pathToFileURL(page).href],
      { encoding: 'utf8', stdio: 'pipe' },
    );
  try {
    writeFileSync(page, pageOf(heading, markdown));
    const [, height] = /data-height="(\d+)"/.exec(chromium(600, '--dump-dom'));
    mkdirSync(dirname(path), { recursive: true });
    chromium(height, '--force-device-scale-factor=2', `--screenshot=${resolve(path)}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
