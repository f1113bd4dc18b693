// Blue meets the rule and orange fails it: the two stay apart under every common kind of colour blindness.

export interface Palette {
  isDark: boolean;
  paper: string;
  floor: string;
  solid: string;
  wall: string;
  grid: string;
  text: string;
  site: string;
  covered: string;
  uncovered: string;
  uncoverable: string;
  sensor: string;
  pair: string;
  /** What is pointed at, selected or being drawn. */
  accent: string;
  /** From just enough to best, and from worst to nearly enough. */
  passing: string[];
  failing: string[];
  /** For walls and holes. The first is for glazing. */
  materials: string[];
  /** Multiplies the width of lines. */
  weight: number;
}

export const LIGHT: Palette = {
  isDark: false,
  paper: '#ffffff',
  floor: '#f1f2f5',
  solid: '#b4bcc8',
  wall: '#27303f',
  grid: '#64748b',
  text: '#1b2330',
  site: '#566176',
  covered: '#1d5c8f',
  uncovered: '#c9290f',
  uncoverable: '#4a1d6e',
  sensor: '#10243f',
  pair: '#173f6b',
  accent: '#8a1fd1',
  passing: ['#dcf3e8', '#c5ebe5', '#b2e0ec', '#a3d2f1', '#98c1f0'],
  failing: ['#ee8a4f', '#f8b56e', '#fcdc9a'],
  materials: ['#00697a', '#6b4a1f', '#96235c', '#24662b', '#4a4f57'],
  weight: 1,
};

export const DARK: Palette = {
  isDark: true,
  paper: '#1f1f1f',
  floor: '#292c32',
  solid: '#565e6c',
  wall: '#b4bfce',
  grid: '#94a3b8',
  text: '#eef2f7',
  site: '#a9b5c7',
  covered: '#a5dcf5',
  uncovered: '#ff8a66',
  uncoverable: '#e9cdff',
  sensor: '#ffffff',
  pair: '#d4ecff',
  accent: '#ffd84d',
  passing: ['#27325a', '#233f68', '#1f4d75', '#1c5a7f', '#196886'],
  failing: ['#d2692a', '#ad6a28', '#86652c'],
  materials: ['#7fe9f0', '#e3cfa6', '#ffa8d2', '#a6e6a1', '#d0d4da'],
  weight: 1,
};

export const HIGH_CONTRAST_DARK: Palette = {
  ...DARK,
  paper: '#000000',
  floor: '#000000',
  wall: '#ffffff',
  text: '#ffffff',
  site: '#e2e8f0',
  covered: '#d5f2ff',
  passing: ['#16204f', '#113163', '#0b4273', '#05537f', '#006485'],
  weight: 1.35,
};

export const HIGH_CONTRAST_LIGHT: Palette = {
  ...LIGHT,
  floor: '#ffffff',
  wall: '#000000',
  text: '#000000',
  site: '#1f2937',
  covered: '#08345c',
  uncovered: '#a31500',
  sensor: '#000000',
  weight: 1.35,
};
