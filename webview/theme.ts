import { DARK, HIGH_CONTRAST_DARK, HIGH_CONTRAST_LIGHT, LIGHT, type Palette } from '../src/drawing/palette';

// A light high-contrast theme has both of the first two classes.
const PALETTES = [
  ['vscode-high-contrast-light', HIGH_CONTRAST_LIGHT],
  ['vscode-high-contrast', HIGH_CONTRAST_DARK],
  ['vscode-dark', DARK],
] as const;

export function followTheme(use: (palette: Palette) => void): void {
  function read(): void {
    const palette = PALETTES.find(([name]) => document.body.classList.contains(name))?.[1] ?? LIGHT;
    const paper = getComputedStyle(document.body).getPropertyValue('--vscode-editor-background').trim();
    // For the browser's own boxes and lists.
    document.body.style.colorScheme = palette.isDark ? 'dark' : 'light';
    use({ ...palette, paper: paper || palette.paper });
  }
  new MutationObserver(read).observe(document.body, { attributeFilter: ['class', 'data-vscode-theme-id'] });
  read();
}
