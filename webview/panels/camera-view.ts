// A card that shows what the selected camera sees.
import { pictureThrough, type CameraPicture } from '../../src/drawing/cameras/picture';
import { taskAt } from '../../src/drawing/cameras/task';
import type { Units } from '../../src/plan/format';
import { formatLength, formatNumber } from '../../src/plan/words';
import { lensOfType } from '../../src/sensing/views';
import { element, inNextFrame } from '../dom';
import { shownSensors, state, watch } from '../state';

/** In pixels. It takes no more than a share of the drawing. */
const MOST = { width: 256, height: 192, share: 0.36 };
/** Rays across one pixel, when the camera is at rest. */
const FINE = 2;

function caption({ figure }: CameraPicture, units: Units): string {
  if (!figure) return 'Nobody standing is in its view.';
  const person = `A person ${formatLength(figure.distance, units)} away`;
  const { density } = figure;
  if (density === undefined) return person;
  const task = taskAt(density);
  return `${person}: ${formatNumber(Math.floor(density))} px/m, ${task ? `to ${task}` : 'too few to detect'}`;
}

export function createCameraView(): HTMLElement {
  const canvas = element('canvas', { role: 'img' });
  const words = element('figcaption');
  const card = element('figure', { id: 'camera-view', class: 'card', hidden: '' }, canvas, words);
  let drawn: unknown[] = [];

  function draw(): void {
    const { written, selection, view, dragging } = state;
    const sensor = selection.length === 1 && selection[0].kind === 'sensor' && shownSensors().at(selection[0].index);
    card.hidden = !written || !sensor || !lensOfType(written.scene.types[sensor.type]);
    if (card.hidden || !written || !sensor) return;
    // It keeps to the side of the drawing that the camera is not on.
    if (!dragging) card.classList.toggle('left', view.px(sensor.x) > view.width / 2);
    const size = [Math.min(MOST.width, MOST.share * view.width), Math.min(MOST.height, MOST.share * view.height)];
    const rays = dragging ? 1 : FINE;
    const wanted = [written.stage, JSON.stringify(sensor), rays, ...size];
    if (wanted.every((part, i) => part === drawn[i])) return;
    drawn = wanted;
    const picture = pictureThrough(written.scene, sensor, rays * size[0], rays * size[1]);
    const { width, height, pixels } = picture;
    Object.assign(canvas, { width, height });
    canvas.style.width = `${width / rays}px`;
    card.style.width = `${size[0]}px`;
    canvas.getContext('2d')?.putImageData(new ImageData(pixels, width, height), 0, 0);
    canvas.setAttribute('aria-label', `The view through ${sensor.id}`);
    words.textContent = caption(picture, written.scene.units);
  }

  watch(['written', 'selection', 'trial', 'view', 'dragging'], inNextFrame(draw));
  return card;
}
