// The types of the element's React handlers. This file is only type-checked.
import type { ChaosGameElement } from 'chaos-game';
import type { ChangeEvent, SyntheticEvent } from 'react';

declare function onChange(event: ChangeEvent<ChaosGameElement>): void;
declare function onAnyEvent(event: SyntheticEvent<ChaosGameElement>): void;

export const declaredHandlers = <chaos-game src="genome.fa" onChange={onChange} onInput={onAnyEvent} />;

export const inferredHandlers = (
  <chaos-game
    onInput={(event) => [event.nativeEvent.type, event.currentTarget.points, event.stopPropagation()]}
    onChange={(event) => [event.timeStamp, event.target.value.trim()]}
  />
);

// @ts-expect-error: the event is not `any`.
export const misspelled = <chaos-game onChange={(event) => event.natveEvent} />;
