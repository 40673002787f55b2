// The entry point of the workers of chaos-game.js, which only draw.
import { startWorker } from './start.ts';

startWorker();
