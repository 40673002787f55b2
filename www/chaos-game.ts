// The entry point of dist/chaos-game.js. It defines <chaos-game>, and exports the public API that public.d.ts declares.
import { defineElement } from './element/element.ts';
import * as api from './picture/api.ts';
import type * as Public from './public.d.ts';

export const { describe, render } = api satisfies typeof Public;

defineElement();
