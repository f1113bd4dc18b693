import { holdStill } from '../camera';
import { state, update, watch, type ToolName } from '../state';
import { DRAWING_TOOLS } from './draw';
import { pointTool } from './points';
import { selectTool } from './select';
import { sensorTool } from './sensors';
import type { Tool } from './tool';
import { moveImageTool, scaleTool } from './trace';

export const TOOLS: Record<ToolName, Tool> = {
  select: selectTool,
  sensor: sensorTool,
  site: pointTool('sites', 'i'),
  target: pointTool('targets', 't'),
  ...DRAWING_TOOLS,
  scale: scaleTool,
  moveImage: moveImageTool,
};

export const needsImage = (name: ToolName): boolean => name === 'scale' || name === 'moveImage';

export function takeTool(tool: ToolName): void {
  if (needsImage(tool) && !state.image) return update({ remark: 'Choose an image first.' });
  update({ tool });
  document.getElementById('stage')?.focus();
}

/** A change of tool forgets what the last one had in hand. */
export function keepTools(): void {
  watch(['tool'], () => {
    for (const tool of Object.values(TOOLS)) tool.reset?.();
    update({ aim: undefined, hover: undefined, selection: [] });
    if (state.tool !== 'select') holdStill();
  });
  watch(['image'], () => !state.image && needsImage(state.tool) && update({ tool: 'select' }));
}
