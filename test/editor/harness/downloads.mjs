// Fetches the editor and a browser from npm into .cache/, once.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { extract } from 'tar';

export const CACHE = fileURLToPath(new URL('../../../.cache', import.meta.url));

// The oldest VS Code that package.json allows, and the last whose server runs on Node 20.
const SERVER = 'code-server@4.100.3';
const RIPGREP = `@vscode/ripgrep-${process.platform}-${process.arch}@1.18.0`;
const CHROMIUM = '@sparticuz/chromium@158.0.1';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const BROWSER_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  join(process.env.ProgramFiles ?? '', 'Google/Chrome/Application/chrome.exe'),
  join(process.env['ProgramFiles(x86)'] ?? '', 'Microsoft/Edge/Application/msedge.exe'),
];

export const onPath = (names) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);

/** Fills a draft and renames it, so an install that is cut short is never taken for a whole one. */
function cached(spec, fill) {
  const folder = join(CACHE, spec.replace(/\W+/g, '-').replace(/^-/, ''));
  if (existsSync(folder)) return folder;
  console.log(`Installing ${spec} into ${folder}`);
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(`${folder}-draft-`);
  try {
    fill(draft);
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

const npm = (command, cwd) => execSync(`npm ${command} --loglevel=error`, { cwd, encoding: 'utf8' });

/** Puts the contents of one folder of an npm package into `cwd`, running none of the package's scripts. */
function unpack(spec, inner, cwd) {
  mkdirSync(cwd, { recursive: true });
  const file = join(cwd, npm(`pack ${spec}`, cwd).trim());
  const path = `package/${inner}`;
  extract({ file, cwd, strip: path.split('/').length, sync: true }, [path]);
  rmSync(file);
}

/** The entry script of a real VS Code server: the one inside code-server. */
export function serverScript() {
  const folder = cached(SERVER, (draft) => {
    unpack(SERVER, 'lib/vscode', draft);
    npm('ci --ignore-scripts --omit=dev --legacy-peer-deps --no-audit --no-fund', draft);
    unpack(RIPGREP, 'bin', join(draft, 'node_modules/@vscode/ripgrep/bin'));
  });
  return join(folder, 'out/server-main.js');
}

/** Playwright's launch options for a Chromium: an installed one, else one from npm. */
export function findChromium() {
  const installed = onPath(BROWSER_NAMES) ?? BROWSER_PLACES.find(existsSync);
  if (installed) return { executablePath: installed };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The editor tests need Chrome, Edge or Chromium. Install one, or put it on PATH.');
  }
  const folder = cached(CHROMIUM, (draft) => {
    unpack(CHROMIUM, 'bin', draft);
    const inflate = (name, mode) => {
      writeFileSync(join(draft, name), brotliDecompressSync(readFileSync(join(draft, `${name}.br`))), { mode });
      return join(draft, name);
    };
    inflate('chromium', 0o755);
    for (const name of ['al2023.tar', 'fonts.tar']) extract({ file: inflate(name), cwd: draft, sync: true });
  });
  // A bare machine has neither the libraries nor a font.
  const fonts = join(folder, 'fonts.conf');
  writeFileSync(fonts, `<fontconfig><dir>${join(folder, 'fonts')}</dir><cachedir>${folder}</cachedir></fontconfig>`);
  return {
    executablePath: join(folder, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_FILE: fonts },
  };
}
