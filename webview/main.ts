import { followPlan } from './camera';
import { createStage } from './canvas/stage';
import { element } from './dom';
import { keepHeatMap } from './heat';
import { listen } from './host';
import { listenToKeys } from './input/keys';
import { listenToMouse } from './input/mouse';
import { keepInsights } from './insights';
import { judgeTrials, receive } from './model';
import { createCameraView } from './panels/camera-view';
import { createHoverCard, createSelectionCard } from './panels/cards';
import { createFooter } from './panels/legend';
import { createNotices } from './panels/notices';
import { createRounds } from './panels/rounds';
import { createSetup } from './panels/setup';
import { createSummary } from './panels/summary';
import { createToolbar, createZoomButtons } from './panels/toolbar';
import { createTradeOff } from './panels/trade-off';
import { update } from './state';
import { followTheme } from './theme';
import { keepTools } from './tools';

const stage = createStage();
followTheme((palette) => update({ palette }));
followPlan();
judgeTrials();
keepTools();
keepInsights();
keepHeatMap((busy) => stage.setAttribute('data-heat', busy ? 'refining' : 'done'));
listenToMouse(stage);
listenToKeys(stage);
document.body.append(
  createSummary(),
  createToolbar(),
  element(
    'div',
    { id: 'desk' },
    element(
      'main',
      {},
      stage,
      createNotices(),
      createSelectionCard(),
      createCameraView(),
      createHoverCard(),
      createZoomButtons(),
    ),
    createSetup(),
  ),
  createRounds(),
  createTradeOff(),
  createFooter(),
);
listen(receive);
