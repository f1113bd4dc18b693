// Blue meets the rule and orange fails it: the two stay apart under every common kind of colour blindness.

export interface Palette {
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
  /** Multiplies the width of lines. */
  weight: number;
}

export const LIGHT: Palette = {
  paper: '#ffffff',
  floor: '#f4f5f7',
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
  passing: ['#e0f3ee', '#bfe6e4', '#9bd4e2', '#7dbce2', '#6aa1dc'],
  failing: ['#f19a63', '#f9c184', '#fde4b0'],
  weight: 1,
};

export const DARK: Palette = {
  paper: '#1f1f1f',
  floor: '#292c32',
  solid: '#565e6c',
  wall: '#dde3ec',
  grid: '#94a3b8',
  text: '#eef2f7',
  site: '#a9b5c7',
  covered: '#a5dcf5',
  uncovered: '#ff8a66',
  uncoverable: '#e9cdff',
  sensor: '#ffffff',
  pair: '#d4ecff',
  accent: '#ffd84d',
  passing: ['#22364f', '#204a6b', '#1d6084', '#1d7896', '#2a92a3'],
  failing: ['#a3501c', '#80501f', '#5e4826'],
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
  passing: ['#0f2547', '#0e3a66', '#0b5080', '#066792', '#007f9c'],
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
