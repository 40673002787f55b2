// dist/chaos-game.js. What it exports is declared in public.d.ts, and stays.
import { defineElement } from './element/element.ts';
import * as api from './picture/api.ts';
import type * as Public from './public.d.ts';

export const { describe, render } = api satisfies typeof Public;

defineElement();
