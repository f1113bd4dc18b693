// All that passes between the preview's page and its host. Messages are JSON and typed arrays: no Infinity, no NaN.
import type { Verdict } from '../coverage/judge';
import type { Plan } from '../plan/format';
import type { JsonPath } from '../plan/problem';
import type { Progress, Round, TradeOff } from '../solvers/types';

/** One change to the plan's text. A gesture is a few of them, made in order as one undo step. */
export type Change =
  | { kind: 'set'; path: JsonPath; value: unknown }
  | { kind: 'append'; path: JsonPath; value: unknown }
  /** Before the list item at `path`. */
  | { kind: 'insert'; path: JsonPath; value: unknown }
  | { kind: 'remove'; path: JsonPath }
  /** Sets keys of an entry that may be a bare point, or a wall's or hole's bare corners. A null removes its key. */
  | { kind: 'amend'; path: JsonPath; fields: Record<string, unknown> };

export type HostMessage =
  | { type: 'plan'; version: number; plan: Plan; verdict: Verdict; lowerBound?: number; rounds?: Round[] }
  /** The text has changed, and a `plan` or an `invalid` will follow. */
  | { type: 'edited' }
  /** `blank` when the file holds no text at all. */
  | { type: 'invalid'; line: number; message: string; blank: boolean }
  /** Neither, when the plan names no image. */
  | { type: 'image'; bytes?: Uint8Array; svg?: { width: number; height: number }; problem?: string }
  /** What an import has to say. `toTrace` when it found no walls in its picture, so that they are to be drawn. */
  | { type: 'imported'; summary: string; notes: string[]; toTrace: boolean }
  | { type: 'cursor'; path: JsonPath }
  /** No `progress` when the solve has ended. */
  | { type: 'progress'; progress?: Progress }
  /** Neither, when there is none to show. */
  | { type: 'tradeOff'; stage?: string; tradeOff?: TradeOff }
  /** The last gesture changed nothing. */
  | { type: 'dropped'; reason?: string };

export type Action =
  | 'solve'
  | 'stop'
  | 'export'
  | 'showTradeOff'
  | 'closeTradeOff'
  | 'chooseImage'
  | 'startPlan'
  | 'showError'
  | 'undo'
  | 'redo'
  | 'save';

export type PageMessage =
  | { type: 'ready' }
  /** `version` is that of the plan that the gesture was made on. */
  | { type: 'gesture'; version: number; changes: Change[] }
  | { type: 'reveal'; path: JsonPath }
  /** An index into the trade-off's points. */
  | { type: 'adopt'; point: number }
  | { type: 'action'; action: Action };
