import type { Plan } from '../../plan/format';
import { METHODS, whyNot } from '../../solvers/methods';
import { settingsOf } from '../../solvers/settings';
import type { Settings } from '../../solvers/types';

export interface MethodChoice {
  settings: Settings;
  applies: boolean;
  /** Its promise, or why it does not apply. */
  line: string;
}

/** Every method, with those that apply to this plan first. */
export function methodChoices(plan: Plan): MethodChoice[] {
  const choices = METHODS.map(({ name: method, promise }) => {
    const settings = settingsOf(plan, { method });
    // A row is narrow, and names its method already.
    const refusal = whyNot(plan, settings)?.message.replace(`The method "${method}"`, 'It');
    return { settings, applies: !refusal, line: refusal ?? promise };
  });
  return choices.sort((a, b) => Number(b.applies) - Number(a.applies));
}
