import { PIXEL_BANDS } from '../../coverage/pixel-density';

/** The hardest task that so many pixels a metre are enough for, such as "recognise". */
export const taskAt = (density: number): string | undefined =>
  PIXEL_BANDS.findLast((band) => band.density <= density)?.task;
