// The review of an import: the source drawing with the inferred floor over it, and the choices beside them.
import { element } from '../dom';
import { followTheme } from '../theme';
import { createAccept } from './accept';
import { createChoices } from './choices';
import { createFindings } from './findings';
import { connect } from './host';
import { listenToInput } from './input';
import { createStage } from './stage';
import { update } from './state';
import { createToolbar } from './toolbar';

const stage = createStage();
const side = element('div', { id: 'side' }, ...createFindings(), ...createChoices());
document.body.append(element('main', {}, ...createToolbar(), stage), element('aside', {}, side, createAccept()));
followTheme((palette) => update({ palette }));
listenToInput(stage);
connect();
stage.focus();
