// Lets the user move a handle on the stage, by pointer or by arrow keys.
import type { Point } from '#core';
import { ARROW_DIRECTIONS, DRAG_THRESHOLD_PX, distanceBetween, isPlainKeyPress } from './gestures.ts';
import { pointerPosition, type StagePoint } from './stage.ts';
import type { Viewer } from './viewer.ts';

const KEY_STEP_PX = 6;
const SHIFT_KEY_STEP_PX = 40;

export type DragContext = Pick<Viewer, 'model' | 'stage' | 'projection'>;

/** The point of the game that a handle stands for. */
export interface Draggable {
  point(): Point | undefined;
  moveTo(point: Point): void;
}

interface Drag {
  pointerDown: PointerEvent;
  /** From the pointer to the handle's point, so that the handle does not jump when it is grabbed off center. */
  offset: StagePoint;
  hasMoved: boolean;
  wasViewFitted: boolean;
}

export function makeDraggable(context: DragContext, handle: HTMLElement, draggable: Draggable): void {
  moveByPointer(context, handle, draggable);
  moveByKeys(context, handle, draggable);
  // The stage ignores clicks whose default is prevented.
  for (const type of ['click', 'dblclick']) handle.addEventListener(type, (event) => event.preventDefault());
}

function moveByPointer({ model, stage, projection }: DragContext, handle: HTMLElement, draggable: Draggable): void {
  let drag: Drag | undefined;

  handle.addEventListener('pointerdown', (event) => {
    // A second finger is left to the stage as part of a pinch, unless the first is dragging a handle.
    const isSecondFinger = event.pointerType === 'touch' && !event.isPrimary;
    if (isSecondFinger && !drag && !model.isDragging) return;
    event.stopPropagation();
    if (event.button !== 0 || isSecondFinger || drag?.hasMoved) return;

    const pointer = pointerPosition(stage, event);
    const position = projection.gameToStage(draggable.point() ?? [0, 0]) ?? pointer;
    drag = {
      pointerDown: event,
      offset: [position[0] - pointer[0], position[1] - pointer[1]],
      hasMoved: false,
      wasViewFitted: !model.settings.view,
    };
    // A synthetic event has no pointer to capture.
    if (event.isTrusted) handle.setPointerCapture(event.pointerId);
  });

  handle.addEventListener('pointermove', (event) => {
    if (drag?.pointerDown.pointerId !== event.pointerId) return;
    if (!drag.hasMoved) {
      if (distanceBetween(event, drag.pointerDown) < DRAG_THRESHOLD_PX) return;
      // A fitted view would follow the figure and slide from under the pointer, so it is fixed during the drag.
      const view = projection.viewport?.view;
      const viewText = view ? [...view.center, view.halfSide].join() : '';
      model.beginDrag(drag.wasViewFitted ? { view: viewText } : {});
      drag.hasMoved = true;
    }
    const [x, y] = pointerPosition(stage, event);
    const point = projection.stageToGame([x + drag.offset[0], y + drag.offset[1]]);
    if (point) draggable.moveTo(point);
  });

  for (const type of ['pointerup', 'pointercancel'] as const) {
    handle.addEventListener(type, ({ pointerId }) => {
      if (drag?.pointerDown.pointerId !== pointerId) return;
      if (drag.hasMoved) model.endDrag(drag.wasViewFitted ? { view: '' } : {});
      drag = undefined;
    });
  }
}

function moveByKeys({ stage, projection }: DragContext, handle: HTMLElement, draggable: Draggable): void {
  handle.addEventListener('keydown', (event) => {
    const direction = ARROW_DIRECTIONS[event.key];
    const position = projection.gameToStage(draggable.point() ?? [0, 0]);
    if (!direction || !position || !isPlainKeyPress(event)) return;
    event.preventDefault();

    const stepPx = event.shiftKey ? SHIFT_KEY_STEP_PX : KEY_STEP_PX;
    const x = position[0] + (direction.right * stepPx) / stage.clientWidth;
    const y = position[1] + (direction.down * stepPx) / stage.clientHeight;
    const point = projection.stageToGame([x, y]);
    if (point) draggable.moveTo(point);
  });
}
